package org.catwalk.deduction.listing;

import java.math.BigInteger;

/** How many derivations or readings there are. */
public sealed interface Count {
    static Count none() {
        return new Finite(BigInteger.ZERO);
    }

    record Finite(BigInteger value) implements Count {}

    record Infinite() implements Count {}

    /** A limit hid the number. This many can be listed. */
    record Unknown(int atLeast) implements Count {}

    /** Whether there is one with this index, counting from 0. */
    default boolean exceeds(BigInteger index) {
        if (this instanceof Finite finite) {
            return finite.value().compareTo(index) > 0;
        }
        return !(this instanceof Unknown unknown)
                || BigInteger.valueOf(unknown.atLeast()).compareTo(index) > 0;
    }
}
