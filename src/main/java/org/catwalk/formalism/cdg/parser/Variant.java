package org.catwalk.formalism.cdg.parser;

/**
 * How the parser runs.
 *
 * @param tracksHeads whether items name their head word, as in the paper
 * @param filters whether hopeless categories and items are dropped, as in {@code cubic}
 * @param pairs whether valencies must pair; if not, only the local projections are parsed
 */
public record Variant(String goal, boolean tracksHeads, boolean filters, boolean pairs, int maxThickness) {
    public static final int ANY_THICKNESS = Integer.MAX_VALUE;

    /** The first of the two tests alone. */
    public static Variant local(String goal) {
        return new Variant(goal, false, false, false, ANY_THICKNESS);
    }
}
