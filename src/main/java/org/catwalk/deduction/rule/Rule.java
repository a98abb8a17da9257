package org.catwalk.deduction.rule;

/** An inference rule. A forest tells rules apart by equality. */
public interface Rule {
    /** Returns the rule as a book prints it. A parser never asks for this, so it costs nothing. */
    Schema schema();

    /** Returns the name that traces and figures give this use of the rule. */
    default String title() {
        return schema().name();
    }

    /** Returns what one use adds to a derivation's score, in millionths. No cycle of edges may add up to more than 0. */
    default long score() {
        return 0;
    }

    /** Endlessly many derivations are listed smallest first. Every cycle of edges must have some size. */
    default int size() {
        return 0;
    }

    /** Makes a rule that is no more than its schema. */
    static Rule of(Schema schema) {
        return new Plain(schema);
    }

    record Plain(Schema schema) implements Rule {}
}
