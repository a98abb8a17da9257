package org.catwalk.formalism.cdg.treebank;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Divides each of some symbols into kinds, and numbers the kinds of all of them in one row. */
final class Kinds {
    private final int[] starts;
    private final int[] symbols;

    Kinds(int[] sizes) {
        starts = new int[sizes.length + 1];
        Arrays.setAll(starts, symbol -> symbol == 0 ? 0 : starts[symbol - 1] + sizes[symbol - 1]);
        symbols = IntStream.range(0, sizes.length)
                .flatMap(symbol -> IntStream.range(0, sizes[symbol]).map(kind -> symbol))
                .toArray();
    }

    /** Returns the same symbols with at most this many kinds each. */
    Kinds capped(int most) {
        return new Kinds(IntStream.range(0, symbolCount())
                .map(symbol -> Math.min(most, size(symbol)))
                .toArray());
    }

    int symbolCount() {
        return starts.length - 1;
    }

    int count() {
        return symbols.length;
    }

    int start(int symbol) {
        return starts[symbol];
    }

    int size(int symbol) {
        return starts[symbol + 1] - starts[symbol];
    }

    int symbol(int kind) {
        return symbols[kind];
    }

    /** Returns the place of a kind among those of its symbol, counting from 0. */
    int rank(int kind) {
        return kind - starts[symbols[kind]];
    }

    /** Returns the kind of a coarser division from which this one was split. */
    int origin(int kind, Kinds coarser) {
        return coarser.start(symbol(kind)) + rank(kind) % coarser.size(symbol(kind));
    }
}
