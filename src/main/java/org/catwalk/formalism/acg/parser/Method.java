package org.catwalk.formalism.acg.parser;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.lexicon.Classification;
import org.catwalk.grammar.option.Named;

/** The algorithms, and what each needs of a lexicon. */
public enum Method {
    CHART("Earley parsing over tuples of positions, for second order"),
    TOPDOWN("backtracking from the goal, with linear matching"),
    TABULATED("like topdown, but each item is expanded once"),
    SEQUENT("like tabulated, with tuples of positions in place of matching"),
    INCREMENTAL("word by word, with a complexity profile");

    private final String idea;

    Method(String idea) {
        this.idea = idea;
    }

    public static Optional<Method> usual(Classification lexicon) {
        return Stream.of(CHART, TABULATED, SEQUENT)
                .filter(method -> method.obstacle(lexicon).isEmpty())
                .findFirst();
    }

    public Named named() {
        return new Named(name().toLowerCase(Locale.ROOT), idea);
    }

    public Optional<String> obstacle(Classification lexicon) {
        if (lexicon.obstacle().isPresent()) {
            return lexicon.obstacle();
        }
        Optional<String> copying =
                lexicon.copying().map(name -> "it needs a linear lexicon, and the entry of " + name + " copies");
        return switch (this) {
            case CHART ->
                lexicon.abstractOrder() > 2
                        ? Optional.of("it needs second order, not order " + lexicon.abstractOrder())
                        : Optional.empty();
            case SEQUENT -> Optional.empty();
            case TOPDOWN, TABULATED -> copying;
            case INCREMENTAL ->
                copying.or(() ->
                        lexicon.wordless().map(name -> "it needs a word in every entry, and " + name + " has none"));
        };
    }

    boolean alwaysEnds(Classification lexicon) {
        return this == TOPDOWN
                ? lexicon.wordless().isEmpty()
                : lexicon.wordlessHigherOrder().isEmpty();
    }
}
