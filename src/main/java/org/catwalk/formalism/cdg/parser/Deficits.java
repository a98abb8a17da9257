package org.catwalk.formalism.cdg.parser;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For each pair that has any, the unmatched closers lc and openers rc of a stretch of words. Pairs go by number. */
final class Deficits {
    static final Deficits NONE = new Deficits(new int[0]);

    /** Triples of pair, lc and rc, in order of pair. */
    private final int[] rows;

    private final int hash;

    private Deficits(int[] rows) {
        this.rows = rows;
        this.hash = Arrays.hashCode(rows);
    }

    static Deficits of(int pair, boolean opener) {
        return new Deficits(new int[] {pair, opener ? 0 : 1, opener ? 1 : 0});
    }

    int size() {
        return rows.length / 3;
    }

    int pair(int row) {
        return rows[3 * row];
    }

    int closers(int row) {
        return rows[3 * row + 1];
    }

    int openers(int row) {
        return rows[3 * row + 2];
    }

    int closers() {
        return IntStream.range(0, size()).map(this::closers).sum();
    }

    int openers() {
        return IntStream.range(0, size()).map(this::openers).sum();
    }

    /** Of this stretch followed by the next, whose closers meet this one's openers. */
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Deficits deficits && hash == deficits.hash && Arrays.equals(rows, deficits.rows);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
