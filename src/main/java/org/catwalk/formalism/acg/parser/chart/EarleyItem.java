package org.catwalk.formalism.acg.parser.chart;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import org.catwalk.deduction.Packed;
import org.jspecify.annotations.Nullable;

/** {@code [clause, dot, σ]}, or with no clause the finished {@code B(tuple)}. A value of −1 is not known. */
final class EarleyItem implements Packed {
    private static final int NUMBER_BITS = 15;

    final Clause.Predicate predicate;
    final @Nullable Clause clause;
    final int dot;
    final int[] values;
    private final long key;

    EarleyItem(Clause clause, int dot, int[] values) {
        this(clause.predicate, clause, dot, values, clause.number + dot);
    }

    EarleyItem(Clause.Predicate predicate, int[] tuple) {
        this(predicate, null, 0, tuple, predicate.number);
    }

    private EarleyItem(Clause.Predicate predicate, @Nullable Clause clause, int dot, int[] values, int number) {
        this.predicate = predicate;
        this.clause = clause;
        this.dot = dot;
        this.values = values;
        this.key = pack(number, values);
    }

    /** Returns the item that has found nothing of a clause yet, and knows only its target. */
    static EarleyItem begun(Clause clause, int target) {
        int[] values = new int[clause.entry.positions().size()];
        Arrays.fill(values, -1);
        values[clause.target()] = target;
        return new EarleyItem(clause, 0, values);
    }

    /** The values share evenly the bits that the number leaves. */
    private static long pack(int number, int[] values) {
        int bits = bits(values);
        long key = 0;
        long all = 0;
        for (int value : values) {
            key = key << bits | (value + 1L);
            all |= value + 1L;
        }
        return all >>> bits == 0 && number >>> NUMBER_BITS == 0 ? key << NUMBER_BITS | number : TOO_LARGE;
    }

    private static int bits(int[] values) {
        return (Long.SIZE - 1 - NUMBER_BITS) / values.length;
    }

    /** Tells whether the items after this one have keys too, in an input with this many positions. */
    boolean packsUpTo(long positions) {
        return positions >>> bits(values) == 0 && (clause().number + dot + 1) >>> NUMBER_BITS == 0;
    }

    /** Returns how much the key grows when a variable's value grows by one. */
    long unit(int variable) {
        return 1L << (NUMBER_BITS + bits(values) * (values.length - 1 - variable));
    }

    static EarleyItem unpacked(Clause clause, int dot, long key) {
        int[] values = new int[clause.entry.positions().size()];
        int bits = bits(values);
        long rest = key >>> NUMBER_BITS;
        for (int i = values.length - 1; i >= 0; i--, rest >>>= bits) {
            values[i] = (int) (rest & ((1L << bits) - 1)) - 1;
        }
        return new EarleyItem(clause, dot, values);
    }

    Clause clause() {
        return requireNonNull(clause);
    }

    /** Returns the literal after the dot. */
    Clause.Literal next() {
        return clause().body.get(dot);
    }

    /** Moves the dot on. The values are the new item's own, and lose those that nothing needs any more. */
    EarleyItem moved(int[] extended) {
        for (int variable : clause().forgotten[dot]) {
            extended[variable] = -1;
        }
        return new EarleyItem(clause(), dot + 1, extended);
    }

    int[] valuesOf(int[] variables) {
        int[] picked = new int[variables.length];
        Arrays.setAll(picked, i -> values[variables[i]]);
        return picked;
    }

    @Override
    public long key() {
        return key;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EarleyItem item
                && predicate.equals(item.predicate)
                && Objects.equals(clause, item.clause)
                && dot == item.dot
                && Arrays.equals(values, item.values);
    }

    @Override
    public int hashCode() {
        int hash = clause == null ? predicate.number : clause.number + dot;
        for (int value : values) {
            hash = hash * 1021 + value;
        }
        return hash;
    }
}
