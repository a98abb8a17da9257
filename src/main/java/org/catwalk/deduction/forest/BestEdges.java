package org.catwalk.deduction.forest;

import java.util.Arrays;
import org.catwalk.limit.Budget;

/** For each item, its best score so far, and an edge that starts a finite derivation with that score. */
public final class BestEdges {
    private static final long UNREACHED = Long.MIN_VALUE;

    final Edges edges;
    private long[] inside = new long[0];
    private int[] best = new int[0];

    public BestEdges(Edges edges) {
        this.edges = edges;
    }

    /** Runs Viterbi's algorithm on a whole forest. With cycles it goes round again until no score rises. */
    BestEdges settle(Ordering order, int size, Budget budget) {
        makeRoom(size);
        boolean rose;
        do {
            rose = false;
            for (int item : order.items()) {
                for (int edge : edges.oldestFirst(item)) {
                    budget.tick();
                    rose |= offer(item, edge);
                }
            }
        } while (rose && order.cyclic());
        return this;
    }

    /** Tells whether the edge is better than all that were offered for the item before. */
    public boolean offer(int item, int edge) {
        makeRoom(item + 1);
        long through = through(edge);
        boolean better = through > inside[item];
        if (better) {
            inside[item] = through;
            best[item] = edge;
        }
        return better;
    }

    public long inside(int item) {
        return inside[item];
    }

    int edge(int item) {
        return best[item];
    }

    /** Returns the best score of a derivation that starts with this edge. */
    public long through(int edge) {
        long sum = edges.rule(edge).score();
        for (int i = edges.arity(edge) - 1; i >= 0; i--) {
            long premise = inside[edges.premise(edge, i)];
            if (premise == UNREACHED) {
                return UNREACHED;
            }
            sum += premise;
        }
        return sum;
    }

    private void makeRoom(int size) {
        int old = inside.length;
        if (size > old) {
            inside = Arrays.copyOf(inside, Math.max(size, 2 * old));
            best = Arrays.copyOf(best, inside.length);
            Arrays.fill(inside, old, inside.length, UNREACHED);
        }
    }
}
