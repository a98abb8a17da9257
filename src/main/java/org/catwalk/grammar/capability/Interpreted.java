package org.catwalk.grammar.capability;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.catwalk.grammar.Hint;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Logic;
import org.catwalk.text.Words;

/** A grammar whose readings can have meanings in logic. Only such a grammar has models and countermodels. */
public interface Interpreted {
    /** Returns its types and constants, unless it has no logic under these settings. */
    Optional<Logic> logic(Settings settings);

    /** Tells whether a reading's meaning starts unreduced, so that there are steps to show. */
    default boolean reduces() {
        return true;
    }

    /** Returns what hovering over each written subterm says, the smallest first. */
    static List<Hint> hints(Logic logic) {
        return logic.subterms().stream()
                .sorted(Comparator.comparingInt(
                        subterm -> subterm.place().end() - subterm.place().start()))
                .map(subterm -> new Hint(
                        subterm.place(), "type " + Words.cut(subterm.type().angled(), 200)))
                .toList();
    }
}
