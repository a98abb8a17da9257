package org.catwalk.formalism.lambek.net;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** The conditions on the paths of a net, which lead from each node to its {@link Net#sources}. */
final class Paths {
    private Paths() {}

    /** No path may come back to where it started. A cycle has a link, and so a sought atom. */
    static Optional<Fault> cycle(Net net) {
        return net.atoms().stream()
                .filter(atom -> !atom.isSupplied())
                .flatMap(sought -> net
                        .partner(sought)
                        .flatMap(supplied -> path(reach(net, supplied, node -> true), sought))
                        .map(path -> new Fault(
                                Fault.Condition.ACYCLICITY,
                                Prose.of(
                                        "the red path is a circle, so the {} that {} seeks would be made from itself",
                                        Prose.formula(net.name(sought)),
                                        net.owner(sought)),
                                drawn(path)))
                        .stream())
                .findFirst();
    }

    /** Every path from the goal to a hypothesis must pass the slash that supposes it. */
    static Optional<Fault> escape(Net net) {
        return net.nodes().stream()
                .flatMap(hypothesis -> hypothesis
                        .binder()
                        .flatMap(binder -> path(reach(net, net.goal(), node -> node != binder), hypothesis)
                                .map(path -> new Fault(
                                        Fault.Condition.DISCHARGE,
                                        Prose.of(
                                                "{} is supposed only in order to prove {} for {}, but the red path from the goal uses it outside that proof",
                                                Prose.formula(net.name(hypothesis)),
                                                Prose.formula(net.label(binder)),
                                                net.owner(binder)),
                                        drawn(path))))
                        .stream())
                .findFirst();
    }

    /** Each sought node must be made from some word, or from a hypothesis that is supposed further out. */
    static Optional<Fault> wordless(Net net) {
        for (Node sought : net.nodes()) {
            Set<Node> inside = sought.isSupplied()
                    ? Set.of()
                    : reach(net, sought, node -> true).keySet();
            if (!inside.isEmpty()
                    && inside.stream()
                            .filter(node -> net.sources(node).isEmpty())
                            .allMatch(source ->
                                    source.binder().filter(inside::contains).isPresent())) {
                return Optional.of(new Fault(
                        Fault.Condition.NOT_EMPTY,
                        Prose.of(
                                "the {} of {} is proved from nothing at all, which only L* allows",
                                Prose.formula(net.label(sought)),
                                net.owner(sought)),
                        inside));
            }
        }
        return Optional.empty();
    }

    /** Maps each node that can be reached to the one before it on a shortest path. The start is its own. */
    private static Map<Node, Node> reach(Net net, Node start, Predicate<Node> passable) {
        Map<Node, Node> before = new HashMap<>(Map.of(start, start));
        Deque<Node> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            Budget.governing().tick();
            Node node = pending.remove();
            for (Node next : passable.test(node) ? net.sources(node) : List.<Node>of()) {
                if (before.putIfAbsent(next, node) == null) {
                    pending.add(next);
                }
            }
        }
        return before;
    }

    private static Optional<Set<Node>> path(Map<Node, Node> before, Node end) {
        Set<Node> path = new HashSet<>();
        Node node = end;
        while (before.containsKey(node) && path.add(node)) {
            node = before.get(node);
        }
        return path.isEmpty() ? Optional.empty() : Optional.of(path);
    }

    /** The way from a result to its argument is drawn through their functor. */
    private static Set<Node> drawn(Set<Node> path) {
        Set<Node> all = new HashSet<>(path);
        path.forEach(node ->
                node.parent().filter(whole -> path.containsAll(whole.parts())).ifPresent(all::add));
        return all;
    }
}
