package org.catwalk.figure;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.catwalk.figure.drawing.Subject;

/**
 * What the user has done to a figure: the parts folded or unfolded against what it would do by itself, and the part
 * picked for a closer look.
 */
public record Folding(Set<Subject> toggled, Optional<Subject> chosen) {
    public static final Folding DEFAULT = new Folding(Set.of(), Optional.empty());

    /** Nothing folds, however large the figure. */
    public static final Folding NOTHING = new Folding(Set.of(Subject.NONE), Optional.empty());

    /** The subject of a region that picks a part instead of folding it. */
    public record Choice(Subject part) implements Subject {}

    public Folding {
        toggled = Set.copyOf(toggled);
    }

    public Folding toggle(Subject part) {
        if (part instanceof Choice choice) {
            return new Folding(toggled, Optional.of(choice.part));
        }
        Set<Subject> next = new HashSet<>(toggled);
        if (!next.remove(part)) {
            next.add(part);
        }
        return new Folding(next, chosen);
    }
}
