package org.catwalk.deduction;

import java.util.ArrayList;
import java.util.List;

/** The items below some roots, each after its premises, unless the edges have a cycle. */
record Ordering(List<Integer> items, boolean cyclic) {
    /** Which edges of an item to follow. */
    interface Filter {
        boolean follows(int item, int edge);
    }

    private static final byte OPEN = 1;
    private static final byte DONE = 2;

    static Ordering below(List<Integer> roots, int size, Edges edges, Filter filter, Budget budget) {
        List<Integer> order = new ArrayList<>();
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
                    cursor[item] = edges.newest(item);
                }
                int edge = cursor[item];
                if (edge == Edges.NONE) {
                    state[item] = DONE;
                    order.add(item);
                    depth--;
                    continue;
                }
                int unseen = -1;
                int arity = filter.follows(item, edge) ? edges.arity(edge) : 0;
                for (int i = 0; i < arity && unseen < 0; i++) {
                    int premise = edges.premise(edge, i);
                    cyclic |= state[premise] == OPEN;
                    unseen = state[premise] == 0 ? premise : -1;
                }
                if (unseen >= 0) {
                    path[depth++] = unseen;
                } else {
                    cursor[item] = edges.older(edge);
                }
            }
        }
        return new Ordering(order, cyclic);
    }
}
