package org.catwalk.formalism.cdg.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.capability.Importer;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Span;
import org.catwalk.source.TextFile;

/** Makes a grammar in which every gold tree of a treebank is a reading. */
public final class TreebankImporter implements Importer {
    private static final int MOST_NOTES = 100;

    @Override
    public String name() {
        return "treebank";
    }

    @Override
    public String extension() {
        return "conllu";
    }

    @Override
    public List<Option> options() {
        return Extractor.OPTIONS;
    }

    @Override
    public Imported read(List<TextFile> files, Settings settings, Budget budget, DoubleConsumer progress) {
        List<String> notes = new ArrayList<>();
        List<GoldTree> trees = new ArrayList<>();
        boolean failed = false;
        for (TextFile file : files) {
            List<Diagnostic> diagnostics = new ArrayList<>(file.warnings());
            List<GoldTree> read =
                    ConlluReader.read(file.source(), diagnostics::add, budget).trees();
            if (read.isEmpty() && diagnostics.stream().noneMatch(Diagnostic::isError)) {
                diagnostics.add(Diagnostic.error(new Span(0, 0), "this treebank has no sentence that can be used"));
            }
            trees.addAll(read);
            failed |= diagnostics.stream().anyMatch(Diagnostic::isError);
            notes.addAll(Diagnostic.reports(diagnostics, file.source(), MOST_NOTES));
        }
        if (failed) {
            return new Imported(Optional.empty(), List.of(), notes);
        }
        Banking.Extracted made = Extractor.extract(trees, settings, budget, progress);
        return new Imported(Optional.of(made.grammar()), made.sentences(), notes);
    }
}
