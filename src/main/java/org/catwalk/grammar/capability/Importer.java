package org.catwalk.grammar.capability;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.source.TextFile;

/** Makes a grammar from files of another kind. */
public interface Importer {
    /**
     * What came of an import.
     *
     * @param sentences those that the grammar accepts by construction
     * @param notes diagnostics that are ready to print; if one is an error, the grammar is empty
     */
    record Imported(Optional<String> grammar, List<List<String>> sentences, List<String> notes) {}

    /** What it reads: "treebank". */
    String name();

    String extension();

    List<Option> options();

    /** Reports the share of the work that is done, from 0 to 1. */
    Imported read(List<TextFile> files, Settings settings, Budget budget, DoubleConsumer progress);
}
