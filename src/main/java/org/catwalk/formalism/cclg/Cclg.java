package org.catwalk.formalism.cclg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.formalism.cclg.lexicon.LexiconReader;
import org.catwalk.formalism.cclg.parser.Strategy;
import org.catwalk.formalism.cclg.reading.ConstraintReading;
import org.catwalk.grammar.EntryForm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.capability.Keywords;
import org.catwalk.grammar.capability.Listings;
import org.catwalk.grammar.option.Named;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;

/** The formalism of {@code .cclg} files. */
public final class Cclg implements Formalism, Listings, Keywords {
    @Override
    public String name() {
        return "Constraint categorial grammar";
    }

    @Override
    public String extension() {
        return "cclg";
    }

    @Override
    public Loaded read(SourceText source, Consumer<Token> tokens) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Optional<Grammar> grammar =
                LexiconReader.read(source, tokens, diagnostics::add).map(read -> new CclgGrammar(this, read));
        return new Loaded(grammar, diagnostics);
    }

    @Override
    public List<Named> algorithms() {
        return Arrays.stream(Strategy.values()).map(Strategy::named).toList();
    }

    @Override
    public List<Named> views() {
        return ConstraintReading.VIEWS;
    }

    @Override
    public List<Named> listings() {
        return List.of(new Named("normal", "Normal forms"));
    }

    @Override
    public EntryForm entryForm() {
        return new EntryForm(List.of("Word", "Category", "Description"), List.of("lex ", ", ", ", ", ";"), false);
    }

    @Override
    public List<String> keywords() {
        return List.of("Base_Categories", "bool", "false", "feature", "for", "let", "lex", "transformation", "true");
    }
}
