package org.catwalk.semantics.truth;

import java.util.Locale;

/** Why a formula has no value. Where several apply, the first is given. */
public enum Cause {
    /** The formula has no type, or joins things that are not about truth. */
    TYPE,
    /** The model has no fitting value for a constant or a sort. */
    CONSTANT,
    /** There is no normal form, time is up, or a type has too many values. */
    LIMIT,
    /** A description or a function has no value. */
    PRESUPPOSITION;

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
