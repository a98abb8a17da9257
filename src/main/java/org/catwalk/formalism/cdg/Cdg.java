package org.catwalk.formalism.cdg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.formalism.cdg.lexicon.Lexicon;
import org.catwalk.formalism.cdg.lexicon.LexiconReader;
import org.catwalk.formalism.cdg.reading.StructureReading;
import org.catwalk.formalism.cdg.treebank.TreebankImporter;
import org.catwalk.grammar.EntryForm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.capability.Formats;
import org.catwalk.grammar.capability.Importer;
import org.catwalk.grammar.capability.Importing;
import org.catwalk.grammar.capability.Listings;
import org.catwalk.grammar.capability.Worksheets;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Option;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;

/** The formalism of {@code .cdg} files. */
public final class Cdg implements Formalism, Formats, Listings, Worksheets, Importing {
    static final String CUBIC = "cubic";
    static final Option MAX_THICKNESS =
            new Option("max-thickness", "K", "Keep only the readings with at most K distant arcs over any gap (.cdg).");

    @Override
    public String name() {
        return "Categorial dependency grammar";
    }

    @Override
    public String extension() {
        return "cdg";
    }

    @Override
    public Loaded read(SourceText source, Consumer<Token> tokens) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Optional<Lexicon> lexicon = LexiconReader.read(source, tokens, diagnostics::add);
        return new Loaded(lexicon.map(read -> new CdgGrammar(this, read)), diagnostics);
    }

    @Override
    public List<Named> algorithms() {
        return List.of(
                new Named(CUBIC, "leaves the head word out of its items, and drops hopeless ones"),
                new Named("pars", "the paper's algorithm, with the head word in each item"));
    }

    @Override
    public List<Named> views() {
        return StructureReading.VIEWS;
    }

    @Override
    public List<Option> options() {
        return List.of(MAX_THICKNESS);
    }

    @Override
    public List<Named> formats() {
        return List.of(new Named("conllu", "CoNLL-U"));
    }

    @Override
    public List<Named> listings() {
        return List.of(new Named("pdtg", "Tree grammar"));
    }

    @Override
    public String worksheetTitle() {
        return "Two tests";
    }

    @Override
    public Importer importer() {
        return new TreebankImporter();
    }

    @Override
    public EntryForm entryForm() {
        return new EntryForm(List.of("Word", "Category"), List.of("", " :: ", ""), false);
    }
}
