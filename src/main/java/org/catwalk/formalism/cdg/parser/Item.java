package org.catwalk.formalism.cdg.parser;

import org.catwalk.deduction.Packed;
import org.catwalk.formalism.cdg.calculus.Balance;
import org.catwalk.text.Prose;

/** What the parser deduces, about the words from one position to another. */
sealed interface Item {
    int from();

    int to();

    /**
     * The item (i, j, r, state, lc, rc).
     *
     * @param head the head word r, counting from 1, or 0 in {@code cubic}
     */
    record Phrase(int from, int to, int head, State state, Balance balance) implements Item, Packed {
        @Override
        public long key() {
            return key(from, to, head, state, balance);
        }

        static long key(int from, int to, int head, State state, Balance balance) {
            return head == 0 && balance.isEmpty() ? Packed.key(from, state.number, to) : Packed.TOO_LARGE;
        }
    }

    /** The goal node. */
    record Accepted(int from, int to) implements Item {}

    /** What never enters the chart, and why. */
    record Dropped(int from, int to, String text, Prose reason) implements Item {}
}
