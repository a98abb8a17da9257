package org.catwalk.formalism.pcg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.catwalk.formalism.pcg.reading.TreeReading;
import org.catwalk.grammar.EntryForm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Option;
import org.catwalk.lexicon.Dialect;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.lexicon.LexiconReader;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;

/** The formalism of {@code .pcg} files. */
public final class Pcg implements Formalism {
    static final String AUTO = "auto";

    @Override
    public String name() {
        return "Polymorphic categorial grammar";
    }

    @Override
    public String extension() {
        return "pcg";
    }

    @Override
    public Loaded read(SourceText source, Consumer<Token> tokens) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Optional<Lexicon> lexicon = LexiconReader.read(source, new Dialect(true, Map.of()), tokens, diagnostics::add);
        return new Loaded(lexicon.map(read -> new PcgGrammar(this, read)), diagnostics);
    }

    @Override
    public List<Named> algorithms() {
        return Stream.concat(
                        Stream.of(new Named(AUTO, "linear where that is right, and otherwise chart")),
                        Arrays.stream(Method.values()).map(Method::named))
                .toList();
    }

    @Override
    public List<Option> options() {
        return List.of(Option.BEST);
    }

    @Override
    public List<Named> views() {
        return TreeReading.VIEWS;
    }

    @Override
    public EntryForm entryForm() {
        return Dialect.ENTRY_FORM;
    }
}
