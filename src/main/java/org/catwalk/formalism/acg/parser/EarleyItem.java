package org.catwalk.formalism.acg.parser;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** {@code [clause, dot, σ]}, or with no clause {@code B(tuple)}. A value of −1 is not known. */
final class EarleyItem {
    final Clause.Predicate predicate;
    final @Nullable Clause clause;
    final int dot;
    final int[] values;

    private final int hash;

    EarleyItem(Clause clause, int dot, int[] values) {
        this(clause.predicate, clause, dot, values);
    }

    EarleyItem(Clause.Predicate predicate, int[] tuple) {
        this(predicate, null, 0, tuple);
    }

    private EarleyItem(Clause.Predicate predicate, @Nullable Clause clause, int dot, int[] values) {
        this.predicate = predicate;
        this.clause = clause;
        this.dot = dot;
        this.values = values;
        int sum = (clause == null ? predicate.hashCode() : clause.hashCode()) + dot;
        for (int value : values) {
            sum = sum * 1021 + value;
        }
        this.hash = sum;
    }

    int[] valuesOf(int[] variables) {
        return Arrays.stream(variables).map(variable -> values[variable]).toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EarleyItem item
                && predicate == item.predicate
                && clause == item.clause
                && dot == item.dot
                && Arrays.equals(values, item.values);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
