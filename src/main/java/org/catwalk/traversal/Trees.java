package org.catwalk.traversal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Bottom-up evaluation without recursion. */
public final class Trees {
    private Trees() {}

    /** Computes a value for each node from its children's values, left to right, and returns the root's. */
    public static <N, V> V fold(N root, Function<N, List<? extends N>> children, BiFunction<N, List<V>, V> combine) {
        return fold(root, children, combine, null);
    }

    /** Like {@link #fold}, but visits a shared node once. Use it where a small graph stands for a huge tree. */
    public static <N, V> V foldShared(
            N root, Function<N, List<? extends N>> children, BiFunction<N, List<V>, V> combine) {
        return fold(root, children, combine, new IdentityHashMap<>(4));
    }

    /** The nodes with each parent before its children, left to right. */
    public static <N> List<N> preorder(N root, Function<N, List<? extends N>> children) {
        List<N> order = new ArrayList<>();
        Deque<N> pending = new ArrayDeque<>();
        pending.push(root);
        while (!pending.isEmpty()) {
            N node = pending.pop();
            order.add(node);
            List<? extends N> below = children.apply(node);
            for (int i = below.size() - 1; i >= 0; i--) {
                pending.push(below.get(i));
            }
        }
        return order;
    }

    private static <N, V> V fold(
            N root,
            Function<N, List<? extends N>> children,
            BiFunction<N, List<V>, V> combine,
            @Nullable Map<N, V> done) {
        Deque<Visit<N, V>> path = new ArrayDeque<>();
        Visit<N, V> visit = Visit.of(root, children.apply(root));
        while (true) {
            if (visit.values.size() < visit.children.size()) {
                N child = visit.children.get(visit.values.size());
                V known = done == null ? null : done.get(child);
                if (known != null) {
                    visit.values.add(known);
                } else {
                    path.push(visit);
                    visit = Visit.of(child, children.apply(child));
                }
                continue;
            }
            V value = combine.apply(visit.node, visit.values);
            if (path.isEmpty()) {
                return value;
            }
            if (done != null) {
                done.put(visit.node, value);
            }
            visit = path.pop();
            visit.values.add(value);
        }
    }

    private record Visit<N, V>(N node, List<? extends N> children, List<V> values) {
        static <N, V> Visit<N, V> of(N node, List<? extends N> children) {
            return new Visit<>(node, children, new ArrayList<>(children.size()));
        }
    }
}
