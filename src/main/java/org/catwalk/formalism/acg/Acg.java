package org.catwalk.formalism.acg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.lexicon.BlockReader;
import org.catwalk.formalism.acg.lexicon.Lexemes;
import org.catwalk.formalism.acg.parser.Method;
import org.catwalk.formalism.acg.parser.Setup;
import org.catwalk.formalism.acg.reading.TermReading;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.grammar.EntryForm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.capability.Keywords;
import org.catwalk.grammar.capability.MultiFile;
import org.catwalk.grammar.capability.Overview;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Option;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;

/** The formalism of {@code .acg} files. */
public final class Acg implements Formalism, MultiFile, Overview, Keywords {

    @Override
    public String name() {
        return "Abstract categorial grammar";
    }

    @Override
    public String extension() {
        return "acg";
    }

    @Override
    public Loaded read(SourceText source, Consumer<Token> tokens) {
        return read(source, List.of(), tokens);
    }

    @Override
    public Loaded read(SourceText source, List<SourceText> earlier, Consumer<Token> tokens) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Optional<Grammar> grammar =
                BlockReader.read(source, earlier, tokens, diagnostics::add).map(blocks -> new AcgGrammar(this, blocks));
        return new Loaded(grammar, diagnostics);
    }

    @Override
    public List<Named> algorithms() {
        return Stream.concat(
                        Stream.of(new Named("auto", "the fastest that is right for the lexicon")),
                        Arrays.stream(Method.values()).map(Method::named))
                .toList();
    }

    @Override
    public List<Named> views() {
        return TermReading.VIEWS;
    }

    @Override
    public List<Option> options() {
        return Setup.OPTIONS;
    }

    @Override
    public String overviewTitle() {
        return "Lexicons";
    }

    @Override
    public Comment comment() {
        return new Comment("(*", "*)");
    }

    @Override
    public EntryForm entryForm() {
        return new EntryForm(List.of("Constant", "Image"), List.of("", " := ", ";"), true);
    }

    @Override
    public List<String> keywords() {
        return Stream.concat(
                        Lexemes.OPENERS.stream(), Signature.RESERVED.stream().sorted())
                .toList();
    }
}
