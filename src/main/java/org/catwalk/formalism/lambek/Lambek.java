package org.catwalk.formalism.lambek;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.formalism.lambek.reading.ProofReading;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.grammar.EntryForm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.capability.StandIn;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lexicon.Dialect;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.lexicon.LexiconReader;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;

/** The formalism of {@code .lambek} files. */
public final class Lambek implements Formalism, StandIn {
    static final String FOCUSED = "focused";
    static final Option CALCULUS =
            new Option("calculus", "NAME", "L, L* or NL, in place of the file's (.lambek).", Variant.NAMES);
    static final Option SEQUENT =
            new Option("sequent", "", "Each input is a sequent, and the file is optional (.lambek).");

    private static final Dialect DIALECT = new Dialect(false, Map.of(CALCULUS.name(), Variant.NAMES));

    @Override
    public String name() {
        return "Lambek grammar";
    }

    @Override
    public String extension() {
        return "lambek";
    }

    @Override
    public EntryForm entryForm() {
        return Dialect.ENTRY_FORM;
    }

    @Override
    public Loaded read(SourceText source, Consumer<Token> tokens) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Optional<Lexicon> lexicon = LexiconReader.read(source, DIALECT, tokens, diagnostics::add);
        return new Loaded(lexicon.map(read -> new LambekGrammar(this, read)), diagnostics);
    }

    @Override
    public Optional<String> standIn(Settings settings) {
        return settings.get(SEQUENT).map(given -> "s :: s");
    }

    @Override
    public List<Named> algorithms() {
        return List.of(new Named(FOCUSED, "a tabled search for focused proofs"));
    }

    @Override
    public List<Named> views() {
        return ProofReading.VIEWS;
    }

    @Override
    public List<Option> options() {
        return List.of(CALCULUS, SEQUENT);
    }
}
