package org.catwalk.grammar.capability;

import java.util.Optional;

/** A formalism, grammar, algorithm or reading, which may implement some of the small interfaces of this package. */
public interface Capable {
    /** Returns this object as that capability, if it has it. */
    default <T> Optional<T> as(Class<T> capability) {
        return capability.isInstance(this) ? Optional.of(capability.cast(this)) : Optional.empty();
    }
}
