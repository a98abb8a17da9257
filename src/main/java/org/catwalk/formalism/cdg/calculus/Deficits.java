package org.catwalk.formalism.cdg.calculus;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts the unmatched closers lc and openers rc of a stretch of words, for each pair that has any. Pairs go by number. */
public final class Deficits {
    public static final Deficits NONE = new Deficits(new int[0]);

    /** It holds triples of pair, lc and rc, in order of pair. */
    private final int[] rows;

    private final int hash;

    private Deficits(int[] rows) {
        this.rows = rows;
        this.hash = Arrays.hashCode(rows);
    }

    static Deficits of(int pair, boolean opener) {
        return new Deficits(new int[] {pair, opener ? 0 : 1, opener ? 1 : 0});
    }

    public int size() {
        return rows.length / 3;
    }

    public int pair(int row) {
        return rows[3 * row];
    }

    public int closers(int row) {
        return rows[3 * row + 1];
    }

    public int openers(int row) {
        return rows[3 * row + 2];
    }

    public int closers() {
        return IntStream.range(0, size()).map(this::closers).sum();
    }

    public int openers() {
        return IntStream.range(0, size()).map(this::openers).sum();
    }

    /** Returns the deficits of this stretch followed by the next, whose closers meet this one's openers. */
    Deficits then(Deficits next) {
        if (rows.length == 0 || next.rows.length == 0) {
            return rows.length == 0 ? next : this;
        }
        int[] sum = new int[rows.length + next.rows.length];
        int length = 0;
        int i = 0;
        int j = 0;
        while (i < size() || j < next.size()) {
            int pair = Math.min(
                    i < size() ? pair(i) : Integer.MAX_VALUE, j < next.size() ? next.pair(j) : Integer.MAX_VALUE);
            int lc = 0;
            int rc = 0;
            if (i < size() && pair(i) == pair) {
                lc = closers(i);
                rc = openers(i++);
            }
            if (j < next.size() && next.pair(j) == pair) {
                lc += Math.max(0, next.closers(j) - rc);
                rc = next.openers(j) + Math.max(0, rc - next.closers(j));
                j++;
            }
            if (lc + rc > 0) {
                sum[length++] = pair;
                sum[length++] = lc;
                sum[length++] = rc;
            }
        }
        return length == 0 ? NONE : new Deficits(Arrays.copyOf(sum, length));
    }

    /** One pair's unmatched closers and openers in a left part, 1, and in a right part, 2. */
    public record Sum(int pair, int lc1, int rc1, int lc2, int rc2) {
        public int met() {
            return Math.min(rc1, lc2);
        }
    }

    /** Shows the working of {@link #then}, in order of pair. */
    public Collection<Sum> sums(Deficits right) {
        Map<Integer, Sum> sums = new TreeMap<>();
        for (int row = 0; row < size(); row++) {
            sums.put(pair(row), new Sum(pair(row), closers(row), openers(row), 0, 0));
        }
        for (int row = 0; row < right.size(); row++) {
            sums.merge(
                    right.pair(row),
                    new Sum(right.pair(row), 0, 0, right.closers(row), right.openers(row)),
                    (first, second) -> new Sum(first.pair, first.lc1, first.rc1, second.lc2, second.rc2));
        }
        return sums.values();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Deficits deficits && hash == deficits.hash && Arrays.equals(rows, deficits.rows);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
