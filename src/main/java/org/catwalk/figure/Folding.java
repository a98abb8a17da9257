package org.catwalk.figure;

import java.util.HashSet;
import java.util.Set;

/** The parts of a figure that the user has folded or unfolded, against what the figure would do by itself. */
public record Folding(Set<Object> toggled) {
    public static final Folding DEFAULT = new Folding(Set.of());

    public Folding {
        toggled = Set.copyOf(toggled);
    }

    public Folding toggle(Object part) {
        Set<Object> next = new HashSet<>(toggled);
        if (!next.remove(part)) {
            next.add(part);
        }
        return new Folding(next);
    }
}
