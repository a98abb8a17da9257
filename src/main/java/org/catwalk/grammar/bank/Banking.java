package org.catwalk.grammar.bank;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;

/** A formalism that has treebanks: files of sentences, each with the tree that its makers think right. */
public interface Banking {
    /** Asks for a grammar for new text, with weights and patterns, in place of one that keeps every tree. */
    Option WEIGHTS = new Option("weights", "", "Print a grammar for new text, with weights and patterns.");

    /** The trees of one file, and how many more it has that could not be used. */
    record Contents(List<GoldTree> trees, int skipped) {}

    /** Lists the extensions of its banks, in lower case and without the dot. */
    List<String> bankExtensions();

    /** Reads as much as it can, and reports each tree that it skips. The text's name has no {@code .gz}. */
    Contents readBank(SourceText source, Consumer<Diagnostic> diagnostics, Budget budget);

    /** Lists the options of {@link #extract}, with {@link #WEIGHTS} among them. */
    List<Option> extractionOptions();

    /**
     * Writes a grammar for trees that {@link #readBank} gave.
     *
     * @param progress is told the share of the work that is done, from 0 to 1
     * @throws OptionException if the settings do not go together
     */
    Extracted extract(List<GoldTree> trees, Settings settings, Budget budget, DoubleConsumer progress);

    /** The text of a grammar, and the trees' sentences as that grammar spells them. */
    record Extracted(String grammar, List<List<String>> sentences) {}
}
