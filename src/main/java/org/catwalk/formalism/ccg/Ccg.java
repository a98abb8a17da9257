package org.catwalk.formalism.ccg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.lexicon.LexiconReader;
import org.catwalk.formalism.ccg.reading.CcgReading;
import org.catwalk.formalism.ccg.treebank.BankReader;
import org.catwalk.formalism.ccg.treebank.BankTree;
import org.catwalk.formalism.ccg.treebank.Extraction;
import org.catwalk.formalism.ccg.treebank.NodeRules;
import org.catwalk.grammar.EntryForm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.capability.EntryForms;
import org.catwalk.grammar.capability.Formats;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;

/** The formalism of {@code .ccg} files. */
public final class Ccg implements Formalism, EntryForms, Formats, Banking {
    static final String CHART = "chart";
    static final String A_STAR = "astar";
    static final Option RULES = new Option(
            "rules",
            "NAME",
            "The rules (.ccg): nltk, textbook, bank or default, then items such as 'no >T' or 'composition 3', with commas between.");
    static final Option DERIVATIONS = new Option(
            "derivations",
            "NAME",
            "The derivations (.ccg): normal shows one for each reading, all makes each a reading, and left shows the most left-branching.",
            List.of("normal", "all", "left"));

    @Override
    public String name() {
        return "Combinatory categorial grammar";
    }

    @Override
    public String extension() {
        return "ccg";
    }

    @Override
    public Comment comment() {
        return new Comment("#", "");
    }

    @Override
    public EntryForm entryForm() {
        return new EntryForm(List.of("Word", "Category", "Meaning"), List.of("", " => ", " {", "}"), false);
    }

    @Override
    public List<EntryForm> entryForms() {
        List<String> columns = entryForm().columns();
        return List.of(
                entryForm(),
                new EntryForm(columns, List.of("", " := ", " : ", ""), false),
                new EntryForm(columns, List.of("", " := ", " {", "}"), false));
    }

    @Override
    public Loaded read(SourceText source, Consumer<Token> tokens) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Optional<Lexicon> lexicon = LexiconReader.read(source, tokens, diagnostics::add);
        return new Loaded(lexicon.map(read -> new CcgGrammar(this, read)), diagnostics);
    }

    @Override
    public List<Named> algorithms() {
        return List.of(
                new Named(CHART, "a chart, and then a term for each reading"),
                new Named(A_STAR, "the best-scoring item first, until the best readings are certain"));
    }

    @Override
    public List<Named> views() {
        return CcgReading.VIEWS;
    }

    @Override
    public List<Option> options() {
        return List.of(RULES, DERIVATIONS, Option.BEST);
    }

    @Override
    public List<Named> formats() {
        return List.of(new Named("auto", "CCGbank's AUTO"));
    }

    @Override
    public List<String> bankExtensions() {
        return BankReader.EXTENSIONS;
    }

    @Override
    public Contents readBank(SourceText source, Consumer<Diagnostic> diagnostics, Budget budget) {
        return BankReader.read(source, diagnostics, budget, NodeRules::bare);
    }

    @Override
    public List<Option> extractionOptions() {
        return List.of(WEIGHTS);
    }

    @Override
    public Extracted extract(List<GoldTree> trees, Settings settings, Budget budget, DoubleConsumer progress) {
        List<BankTree> bank = trees.stream().map(BankTree.class::cast).toList();
        return new Extracted(
                settings.isOn(WEIGHTS) ? Extraction.weighted(bank, budget, progress) : Extraction.whole(bank, budget),
                trees.stream().map(GoldTree::words).toList());
    }
}
