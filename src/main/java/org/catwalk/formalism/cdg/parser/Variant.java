package org.catwalk.formalism.cdg.parser;

import java.util.List;
import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Atom;

/**
 * How the parser runs.
 *
 * @param tracksHeads whether items name their head word, as in the paper
 * @param filters whether hopeless categories and items are dropped, as in {@code cubic}
 * @param best how many of the best readings are wanted, or 0 for all the readings in the forest's order
 * @param scored whether readings tell their score
 * @param allPairs the openers of the whole grammar, which the paper's vectors list
 */
public record Variant(
        Atom goal,
        boolean tracksHeads,
        boolean filters,
        Valencies.Demands demands,
        int best,
        boolean scored,
        List<Atom> allPairs) {
    /** Runs {@code cubic} and asks for all readings. */
    public static Variant cubic(Atom goal, Valencies.Demands demands) {
        return new Variant(goal, false, true, demands, 0, false, List.of());
    }

    /** Keeps every phrase, whether or not it could be part of a reading. */
    public static Variant unfiltered(Atom goal, Valencies.Demands demands) {
        return new Variant(goal, false, false, demands, 0, false, List.of());
    }
}
