package org.catwalk.formalism.ccg.parser;

import org.catwalk.deduction.Packed;

/** The words between two positions have a category. */
record Item(int from, Sign sign, int to) implements Packed {
    @Override
    public long key() {
        return Packed.key(from, sign.number, to);
    }
}
