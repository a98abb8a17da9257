package org.catwalk.formalism.ccg.parser;
import org.jspecify.annotations.Nullable;

/** The words between two positions have a category. */
record Item(int from, Sign sign, int to) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Item item && from == item.from && to == item.to && sign == item.sign;
    }

    @Override
    public int hashCode() {
        return (sign.number * 8191 + from) * 8191 + to;
    }
}
