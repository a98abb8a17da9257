package org.catwalk.formalism.cdg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Lexicon;
import org.catwalk.formalism.cdg.lexicon.LexiconReader;
import org.catwalk.formalism.cdg.parser.Options;
import org.catwalk.formalism.cdg.reading.StructureReading;
import org.catwalk.formalism.cdg.treebank.ConlluReader;
import org.catwalk.formalism.cdg.treebank.Extractor;
import org.catwalk.grammar.EntryForm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.capability.Formats;
import org.catwalk.grammar.capability.Keywords;
import org.catwalk.grammar.capability.Listings;
import org.catwalk.grammar.capability.Worksheets;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.catwalk.weight.Shape;
import org.catwalk.weight.WordPattern;

/** The formalism of {@code .cdg} files. */
public final class Cdg implements Formalism, Formats, Listings, Worksheets, Banking, Keywords {
    static final String PARS = "pars";
    static final String ASTAR = "astar";
    static final String CFG = "cfg";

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
                new Named("cubic", "leaves the head word out of its items, and drops hopeless ones"),
                new Named(PARS, "the paper's algorithm, with the head word in each item"),
                new Named(ASTAR, "takes the item with the highest score first, and stops at the best reading"));
    }

    @Override
    public List<String> keywords() {
        return Stream.of(
                        LexiconReader.KEYWORDS.stream(),
                        Stream.of(WordPattern.Keyword.values()).map(WordPattern.Keyword::word),
                        Stream.of(Shape.values()).map(Shape::word))
                .flatMap(some -> some)
                .toList();
    }

    @Override
    public List<Named> views() {
        return StructureReading.VIEWS;
    }

    @Override
    public List<Option> options() {
        return List.of(Options.MAX_THICKNESS, Options.TREES, Option.BEST);
    }

    @Override
    public List<Named> formats() {
        return List.of(new Named("conllu", "CoNLL-U"));
    }

    @Override
    public List<Named> listings() {
        return List.of(new Named("pdtg", "Tree grammar"), new Named(CFG, "Context-free grammar"));
    }

    @Override
    public String worksheetTitle() {
        return "Two tests";
    }

    @Override
    public EntryForm entryForm() {
        return new EntryForm(List.of("Word", "Category"), List.of("", " :: ", ""), false);
    }

    @Override
    public List<String> bankExtensions() {
        return List.of("conllu", "conllup");
    }

    @Override
    public Contents readBank(SourceText source, Consumer<Diagnostic> diagnostics, Budget budget) {
        return ConlluReader.read(source, diagnostics, budget);
    }

    @Override
    public List<Option> extractionOptions() {
        return Extractor.OPTIONS;
    }

    @Override
    public Extracted extract(List<GoldTree> trees, Settings settings, Budget budget, DoubleConsumer progress) {
        return Extractor.extract(trees, settings, budget, progress);
    }
}
