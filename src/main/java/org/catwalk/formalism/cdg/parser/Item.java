package org.catwalk.formalism.cdg.parser;

import org.catwalk.deduction.Packed;
import org.catwalk.text.Prose;

/** What the parser deduces, about the words from one position to another. */
sealed interface Item {
    int from();

    int to();

    /**
     * (i, j, r, state, lc, rc).
     *
     * @param head the head word r, from 1; 0 in {@code cubic}
     * @param thickness the most distant arcs over one of its gaps so far; 0 unless the thickness is bounded
     */
    record Phrase(int from, int to, int head, State state, Deficits deficits, int thickness) implements Item, Packed {
        @Override
        public long key() {
            return head == 0 && thickness == 0 && deficits.size() == 0
                    ? Packed.key(from, state.number, to)
                    : Packed.TOO_LARGE;
        }
    }

    /** The goal node. */
    record Accepted(int from, int to) implements Item {}

    /** What never enters the chart, and why. */
    record Dropped(int from, int to, String text, Prose reason) implements Item {}
}
