package org.catwalk.grammar.proving;

import org.catwalk.text.Prose;

/** The reasons that every calculus has for refusing a rule. */
public final class Refusals {
    private Refusals() {}

    /** The functor is on the left if it should seek forwards. */
    public static Prose noFunctor(String functor, boolean forwards) {
        return Prose.of(
                "This rule needs the " + (forwards ? "left" : "right") + " phrase to seek something on its "
                        + (forwards ? "right" : "left") + ", and {} does not.",
                Prose.formula(functor));
    }

    public static Prose mismatch(String functor, String wanted, String found) {
        return Prose.of(
                "{} seeks {}, but its neighbour is {}.",
                Prose.formula(functor),
                Prose.oneOf(wanted),
                Prose.oneOf(found));
    }
}
