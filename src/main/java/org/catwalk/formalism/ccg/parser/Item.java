package org.catwalk.formalism.ccg.parser;

import org.catwalk.deduction.Packed;

/**
 * The words between two positions have a sign.
 *
 * @param term the number of their term where derivations are told apart by that, and otherwise 0
 */
record Item(int from, Sign sign, int to, int term) implements Packed {
    Item(int from, Sign sign, int to) {
        this(from, sign, to, 0);
    }

    @Override
    public long key() {
        return term == 0 ? Packed.key(from, sign.number, to) : TOO_LARGE;
    }
}
