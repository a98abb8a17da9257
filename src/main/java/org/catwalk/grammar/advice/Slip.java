package org.catwalk.grammar.advice;

/** A kind of mistake in a grammar. The commoner it is among students, the less it costs to assume it. */
public enum Slip {
    LETTER_CASE(1),
    /** A name is one typing slip away from another. */
    SPELLING(1.5),
    /** A feature, a tag, or a mark such as {@code ?} is wrong, missing or extra. */
    FEATURE(2),
    /** A category is written as another formalism would write it. */
    NOTATION(2),
    BRACKETS(3),
    /** An argument is on the wrong side. */
    DIRECTION(3),
    /** Two arguments have changed places. */
    ORDER(3.5),
    /** One atom, abbreviation or macro stands for another. */
    ATOM(4),
    /** An argument is missing or extra. */
    ARGUMENT(4),
    /** The statement that names the goal is wrong or missing. */
    GOAL(4),
    /** A word lacks an entry, or a second one, of a kind that other words have. */
    MISSING_ENTRY(5),
    EXTRA_ENTRY(5),
    /** A word needs a category that no other word has. */
    NEW_CATEGORY(8);

    private final double cost;

    Slip(double cost) {
        this.cost = cost;
    }

    public double cost() {
        return cost;
    }
}
