package org.catwalk.formalism.lambek.sequent;

import java.util.Comparator;

/** In NL, the places of an antecedent that must be a subtree. */
public record Bracket(int from, int to) {
    static final Comparator<Bracket> IN_ORDER =
            Comparator.comparingInt(Bracket::from).thenComparingInt(Bracket::to);

    boolean isWithin(int start, int end) {
        return start <= from && to <= end;
    }

    /** Whether they overlap, with neither inside the other. */
    boolean crosses(int start, int end) {
        return (from < start && start < to && to < end) || (start < from && from < end && end < to);
    }
}
