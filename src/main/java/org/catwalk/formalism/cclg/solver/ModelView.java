package org.catwalk.formalism.cclg.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.description.FeaturePath;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Formula.Equation;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.formalism.cclg.solver.FeatureGraph.Node;
import org.catwalk.text.Words;

/** M as it is printed: its nodes in one fixed order, tagged where they are shared, and its disequations made canonical. */
final class ModelView {
    private final Model model;
    private final FeatureGraph graph;
    private final List<Integer> variables;
    private final Comparator<String> order;

    /** This has, for each node, the path at which it is first printed. */
    private final Map<Node, FeaturePath> paths = new LinkedHashMap<>();

    private final Map<Node, Integer> tags = new HashMap<>();

    ModelView(Model model, Type type, Comparator<String> order) {
        this.order = order;
        this.model = model;
        this.graph = model.graph;
        this.variables = IntStream.range(0, type.parameters().size())
                .filter(level -> type.parameters().get(level).isStructure())
                .boxed()
                .toList();
        Set<Node> shared = new HashSet<>();
        variables.forEach(level -> visit(graph.variable(level), FeaturePath.variable(level), shared));
        paths.keySet().stream()
                .filter(node -> node.atom == null && shared.contains(node))
                .forEach(node -> tags.put(node, tags.size() + 1));
    }

    private void visit(Node node, FeaturePath path, Set<Node> shared) {
        if (paths.putIfAbsent(node, node.atom == null ? path : FeaturePath.atom(node.atom)) == null) {
            node.edges(order).forEach((feature, target) -> visit(target, path.then(feature), shared));
        } else {
            shared.add(node);
        }
    }

    /** Writes M, as in {@code $1=#1[f:#1, g:a] & $1.h\=b}. */
    String text() {
        Set<Node> printed = new HashSet<>();
        List<String> parts = new ArrayList<>();
        for (int level : variables) {
            StringBuilder out = new StringBuilder(FeaturePath.variable(level) + "=");
            write(graph.variable(level), printed, out);
            parts.add(out.toString());
        }
        disequations().forEach(apart -> parts.add(text(apart)));
        return parts.isEmpty() ? "true" : String.join(" & ", parts);
    }

    private void write(Node node, Set<Node> printed, StringBuilder out) {
        out.append(node.atom != null ? node.atom : tags.containsKey(node) ? "#" + tags.get(node) : "");
        if (node.atom == null && printed.add(node)) {
            int start = out.append('[').length();
            node.edges(order)
                    .forEach((feature, target) -> write(
                            target,
                            printed,
                            out.append(out.length() > start ? ", " : "")
                                    .append(feature)
                                    .append(':')));
            out.append(']');
        }
    }

    /** Lists the levels of the variables that are structures. */
    List<Integer> variables() {
        return variables;
    }

    boolean isShared(Node node) {
        return tags.containsKey(node);
    }

    /** Writes the paper's solved form: a line for each edge, with fresh names for the inner nodes. */
    List<String> solvedForm() {
        Map<Node, String> names = new HashMap<>();
        paths.forEach((node, path) -> names.put(node, path.length() == 0 ? path.toString() : "z" + names.size()));
        List<String> lines = new ArrayList<>();
        for (int level : variables) {
            String variable = FeaturePath.variable(level).toString();
            Optional.ofNullable(names.get(graph.variable(level)))
                    .filter(name -> !name.equals(variable))
                    .ifPresent(name -> lines.add(variable + "=" + name));
        }
        paths.keySet()
                .forEach(node -> node.edges(order)
                        .forEach((feature, target) ->
                                lines.add(names.get(node) + "." + feature + "=" + names.get(target))));
        return lines;
    }

    /** Returns the path by way of the one at which the node that it reaches is first printed. */
    FeaturePath walked(FeaturePath path) {
        FeatureGraph.Resolved end = graph.resolve(path);
        return pathOf(end.node()).along(end.left());
    }

    FeaturePath pathOf(Node node) {
        return node.atom != null ? FeaturePath.atom(node.atom) : requireNonNull(paths.get(node));
    }

    /** Lists the disequations that say something which G and the others do not. */
    List<Equation> disequations() {
        Map<String, Equation> distinct = new TreeMap<>(Words.BY_CODE_POINT);
        for (Formula literal : model.unsolved()) {
            if (literal instanceof Equation apart) {
                canonical(apart).ifPresent(form -> distinct.put(text(form), form));
            }
        }
        List<Equation> remaining = new ArrayList<>(distinct.values());
        for (Equation apart : distinct.values()) {
            if (remaining.stream().anyMatch(other -> !other.equals(apart) && entails(apart, other))) {
                remaining.remove(apart);
            }
        }
        return remaining;
    }

    /** In a cycle, several pairs of nodes give one graph when equated. The pair that sorts first stands for them all. */
    private Optional<Equation> canonical(Equation apart) {
        int mark = graph.mark();
        boolean possible = graph.equate(graph.resolve(apart.left()), graph.resolve(apart.right()));
        Collection<List<Node>> merged = paths.keySet().stream()
                .collect(Collectors.groupingBy(Node::find))
                .values();
        graph.undo(mark);
        if (!possible) {
            return Optional.empty();
        }
        Stream<Equation> others = merged.stream()
                .filter(nodes -> nodes.size() > 1)
                .flatMap(nodes -> nodes.stream().flatMap(a -> nodes.stream().map(b -> ordered(pathOf(a), pathOf(b)))))
                .filter(pair -> entails(pair, apart));
        return Stream.concat(Stream.of(ordered(walked(apart.left()), walked(apart.right()))), others)
                .min(Comparator.comparing(ModelView::text, Words.BY_CODE_POINT));
    }

    /** Whether equating the sides of the first joins those of the second. */
    private boolean entails(Equation first, Equation second) {
        int mark = graph.mark();
        boolean joined = graph.equate(graph.resolve(first.left()), graph.resolve(first.right()))
                && graph.joins(second.left(), second.right());
        graph.undo(mark);
        return joined;
    }

    private static Equation ordered(FeaturePath u, FeaturePath v) {
        boolean swapped = u.isAtom() || (!v.isAtom() && Words.BY_CODE_POINT.compare(u.toString(), v.toString()) > 0);
        return new Equation(swapped ? v : u, swapped ? u : v, false, Source.NONE);
    }

    private static String text(Equation apart) {
        return apart.left() + "\\=" + apart.right();
    }
}
