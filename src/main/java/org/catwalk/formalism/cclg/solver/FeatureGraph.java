package org.catwalk.formalism.cclg.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catwalk.formalism.cclg.description.FeaturePath;
import org.jspecify.annotations.Nullable;

/** The graph G: rational trees by union and find, with a trail so that any change can be undone. */
final class FeatureGraph {
    /** A node is a record or an atom. */
    static final class Node {
        final @Nullable String atom;
        private Map<String, Node> edges = Map.of();
        private @Nullable Node parent;
        private int size = 1;

        private Node(@Nullable String atom) {
            this.atom = atom;
        }

        /** Returns the node that it has been merged into. */
        Node find() {
            Node node = this;
            while (node.parent != null) {
                node = node.parent;
            }
            return node;
        }

        SortedMap<String, Node> edges(Comparator<String> order) {
            SortedMap<String, Node> sorted = new TreeMap<>(order);
            edges.forEach((feature, target) -> sorted.put(feature, target.find()));
            return sorted;
        }
    }

    /** As far as a path goes in G, and the features that are left. */
    record Resolved(Node node, List<String> left) {
        boolean exists() {
            return left.isEmpty();
        }

        /** No graph that extends this one has the path. */
        boolean isImpossible() {
            return node.atom != null && !left.isEmpty();
        }
    }

    private static final int SHORT_PATH = 3;

    private final List<Runnable> trail = new ArrayList<>();
    private final Map<Integer, Node> variables = new HashMap<>();
    private final Map<String, Node> atoms = new HashMap<>();
    private final Map<FeaturePath, Node> longPaths = new HashMap<>();

    int mark() {
        return trail.size();
    }

    void undo(int mark) {
        while (trail.size() > mark) {
            trail.remove(trail.size() - 1).run();
        }
    }

    /** Lets a change outside the graph be undone with it. */
    void onUndo(Runnable action) {
        trail.add(action);
    }

    Node variable(int level) {
        return variables.computeIfAbsent(level, unseen -> new Node(null)).find();
    }

    /** Whether both paths exist and end at one node. */
    boolean joins(FeaturePath u, FeaturePath v) {
        Resolved first = resolve(u);
        return first.exists() && first.equals(resolve(v));
    }

    /** Makes both paths and merges their ends. After a failure the graph must be undone. */
    boolean equate(Resolved u, Resolved v) {
        return !u.isImpossible() && !v.isImpossible() && merge(make(u), make(v));
    }

    private Node make(Resolved path) {
        Node node = path.node;
        for (String feature : path.left) {
            Node next = node.edges.get(feature);
            if (next == null) {
                next = new Node(null);
                link(node, feature, next);
            }
            node = next;
        }
        return node;
    }

    /** Nodes merge before their targets do, so cycles end. */
    boolean merge(Node one, Node other) {
        Deque<Node> pending = new ArrayDeque<>(List.of(one, other));
        while (!pending.isEmpty()) {
            Node a = pending.remove().find();
            Node b = pending.remove().find();
            if (a == b) {
                continue;
            }
            Node kept = a.atom != null || (b.atom == null && a.size >= b.size) ? a : b;
            Node lost = kept == a ? b : a;
            if (kept.atom != null && (lost.atom != null || !lost.edges.isEmpty())) {
                return false;
            }
            lost.parent = kept;
            kept.size += lost.size;
            trail.add(() -> {
                lost.parent = null;
                kept.size -= lost.size;
            });
            lost.edges.forEach((feature, target) -> {
                Node rival = kept.edges.get(feature);
                if (rival == null) {
                    link(kept, feature, target);
                } else {
                    pending.addAll(List.of(rival, target));
                }
            });
        }
        return true;
    }

    Resolved resolve(FeaturePath path) {
        FeaturePath parent = path.parent();
        if (parent == null) {
            return new Resolved(
                    path.isAtom() ? atoms.computeIfAbsent(path.name(), Node::new) : variable(path.variable()),
                    List.of());
        }
        Node known = path.length() > SHORT_PATH ? longPaths.get(path) : null;
        if (known != null) {
            return new Resolved(known.find(), List.of());
        }
        Resolved before = resolve(parent);
        if (!before.exists()) {
            List<String> left = new ArrayList<>(before.left);
            left.add(path.name());
            return new Resolved(before.node, left);
        }
        Node next = before.node.edges.get(path.name());
        if (next == null) {
            return new Resolved(before.node, List.of(path.name()));
        }
        if (path.length() > SHORT_PATH) {
            longPaths.put(path, next);
            trail.add(() -> longPaths.remove(path));
        }
        return new Resolved(next.find(), List.of());
    }

    private void link(Node node, String feature, Node target) {
        if (!(node.edges instanceof HashMap)) {
            node.edges = new HashMap<>(4);
        }
        node.edges.put(feature, target);
        trail.add(() -> node.edges.remove(feature));
    }
}
