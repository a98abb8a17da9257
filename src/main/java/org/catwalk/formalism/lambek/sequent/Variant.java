package org.catwalk.formalism.lambek.sequent;

import java.util.Arrays;
import java.util.List;

/** Which antecedents there may be. */
public enum Variant {
    /** Any list but the empty one. */
    L("L"),
    /** Any list. */
    L_STAR("L*"),
    /** Binary trees. */
    NL("NL");

    public static final List<String> NAMES =
            Arrays.stream(values()).map(Variant::toString).toList();

    private final String name;

    Variant(String name) {
        this.name = name;
    }

    public static Variant named(String name) {
        return values()[NAMES.indexOf(name)];
    }

    @Override
    public String toString() {
        return name;
    }

    /** Whether it proves all that the other does. */
    public boolean allows(Variant other) {
        return this == other || this == L_STAR || other == NL;
    }
}
