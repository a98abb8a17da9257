package org.catwalk.parsing;

import java.util.Locale;

public enum Verdict {
    ACCEPTED,
    REJECTED,
    /** A limit ended the search before it could tell. */
    UNDECIDED;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
