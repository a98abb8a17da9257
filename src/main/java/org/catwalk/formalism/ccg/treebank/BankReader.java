package org.catwalk.formalism.ccg.treebank;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.limit.Budget;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.SyntaxException;

/** Reads a CCG bank in the format that its name's extension gives. */
public final class BankReader {
    public static final List<String> EXTENSIONS = List.of("auto", "pl", "tags", "xml");

    private BankReader() {}

    /** Each tree is a {@link BankTree}. A tree with a fault is skipped with a warning, but broken XML gives no tree. */
    public static Banking.Contents read(
            SourceText source, Consumer<Diagnostic> diagnostics, Budget budget, BankTree.RuleFinder rules) {
        // A large bank has few kinds of node, and many of each.
        Map<List<String>, Optional<String>> known = new ConcurrentHashMap<>();
        BankTree.RuleFinder remembering = (left, right, parent) ->
                known.computeIfAbsent(List.of(left, right, parent), kind -> rules.rule(left, right, parent));
        TreeBuilder trees = new TreeBuilder(source, diagnostics, remembering, budget);
        String name = source.name().toLowerCase(Locale.ROOT);
        try {
            if (name.endsWith(".xml")) {
                XmlReader.read(source, trees);
            } else if (name.endsWith(".auto")) {
                AutoReader.read(source, trees);
            } else {
                PrologReader.read(source, trees);
            }
            return trees.contents();
        } catch (SyntaxException broken) {
            diagnostics.accept(broken.diagnostic());
            return new Banking.Contents(List.of(), 0);
        }
    }
}
