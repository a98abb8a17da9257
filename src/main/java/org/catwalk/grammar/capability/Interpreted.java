package org.catwalk.grammar.capability;

import java.util.Optional;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Written;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;

/** A grammar whose readings can have meanings in logic. Only such a grammar has models and countermodels. */
public interface Interpreted {
    /** Returns its types and constants, unless it has no logic under these settings. */
    Optional<Logic> logic(Settings settings);

    /** Tells whether a reading's meaning starts unreduced, so that there are steps to show. */
    default boolean reduces() {
        return true;
    }

    static Optional<Logic> of(Grammar grammar, Settings settings) {
        return grammar.as(Interpreted.class).flatMap(able -> able.logic(settings));
    }

    /** Returns the smallest written subterm at an offset with its type, such as {@code dog(x) : t}, in a typed file. */
    static Optional<String> typeAt(Grammar grammar, SourceText source, int offset) {
        return of(grammar, Settings.DEFAULT)
                .flatMap(logic -> logic.subterms().apply(offset))
                .map(subterm -> Words.cut(Written.cite(source, subterm.place()), 60) + " : "
                        + Words.cut(subterm.type().angled(), 200));
    }
}
