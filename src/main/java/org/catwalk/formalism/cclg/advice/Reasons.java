package org.catwalk.formalism.cclg.advice;

import org.catwalk.text.Prose;

/** Keeps reasons within their length. */
final class Reasons {
    private static final int LONGEST = 250;

    private Reasons() {}

    /** Returns the full reason unless it is too long. No formula is ever cut short. */
    static Prose fitting(Prose full, Prose brief) {
        return full.toString().length() <= LONGEST ? full : brief;
    }
}
