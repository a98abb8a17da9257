package org.catwalk.deduction.forest;

import java.util.Arrays;
import java.util.List;
import org.catwalk.limit.Budget;

/** The items below some roots, each after its premises, unless the edges have a cycle. */
public record Ordering(List<Integer> items, boolean cyclic) {
    /** Which edges of an item to follow. */
    public interface Filter {
        Filter ALL = (item, edge) -> true;

        boolean follows(int item, int edge);
    }

    private static final byte OPEN = 1;
    private static final byte DONE = 2;

    public static Ordering below(List<Integer> roots, int size, Edges edges, Filter filter, Budget budget) {
        int[] order = new int[size];
        int done = 0;
        boolean cyclic = false;
        byte[] state = new byte[size];
        int[] cursor = new int[size];
        int[] path = new int[size];
        for (int root : roots) {
            int depth = 0;
            if (state[root] == 0) {
                path[depth++] = root;
            }
            while (depth > 0) {
                budget.tick();
                int item = path[depth - 1];
                if (state[item] == 0) {
                    state[item] = OPEN;
                    cursor[item] = filter.equals(Filter.ALL) && state[edges.twin(item)] == DONE
                            ? Edges.NONE
                            : edges.newest(item);
                }
                int edge = firstUnfinished(item, cursor[item], edges, filter, state);
                if (edge == Edges.NONE) {
                    state[item] = DONE;
                    order[done++] = item;
                    depth--;
                    continue;
                }
                cursor[item] = edges.older(edge);
                for (int i = 0; i < edges.arity(edge) && cursor[item] != edge; i++) {
                    int premise = edges.premise(edge, i);
                    cyclic |= state[premise] == OPEN;
                    if (state[premise] == 0) {
                        cursor[item] = edge;
                        path[depth++] = premise;
                    }
                }
            }
        }
        return new Ordering(Arrays.stream(order, 0, done).boxed().toList(), cyclic);
    }

    /** From this edge on, the first with a premise that is not in the order yet. */
    private static int firstUnfinished(int item, int start, Edges edges, Filter filter, byte[] state) {
        for (int edge = start; edge != Edges.NONE; edge = edges.older(edge)) {
            for (int i = edges.arity(edge) - 1; i >= 0; i--) {
                if (state[edges.premise(edge, i)] != DONE && filter.follows(item, edge)) {
                    return edge;
                }
            }
        }
        return Edges.NONE;
    }
}
