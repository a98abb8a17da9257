package org.catwalk.formalism.lambek.sequent;

import org.catwalk.deduction.Rule;

/** The rules of the focused sequent calculus. */
public enum Rules implements Rule {
    GOAL("Goal"),
    LEXICON("Lexicon"),
    AXIOM("Ax"),
    FOCUS("Focus"),
    FORWARD_RIGHT("/R"),
    BACKWARD_RIGHT("\\R"),
    PRODUCT_RIGHT("⊗R"),
    FORWARD_LEFT("/L"),
    BACKWARD_LEFT("\\L"),
    PRODUCT_LEFT("⊗L");

    private final String title;

    Rules(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }
}
