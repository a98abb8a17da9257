package org.catwalk.formalism.cclg.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.catwalk.formalism.cclg.description.FeaturePath;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.solver.FeatureGraph.Node;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jspecify.annotations.Nullable;

/**
 * Which of some disjunctions could disturb one another. The paper asks only whether they share a variable, which all the
 * constraints of a sentence do; this asks whether they touch the same place in G.
 */
final class Dependence {
    /** One feature of a node, or with no feature the node and all its slots. A call touches its variable. */
    record Touch(Object place, @Nullable String feature) {}

    private final Model model;
    private final List<Formula> disjunctions;
    private final List<Set<Touch>> ofUnsolved;
    private final List<List<Set<Touch>>> ofDisjuncts = new ArrayList<>();
    private final Map<Object, Set<Integer>> owners = new HashMap<>();

    Dependence(Model model, List<Formula> disjunctions) {
        this.model = model;
        this.disjunctions = disjunctions;
        this.ofUnsolved = model.unsolved().stream().map(this::touches).toList();
        for (int i = 0; i < disjunctions.size(); i++) {
            List<Set<Touch>> own = new ArrayList<>();
            for (Formula disjunct : disjunctions.get(i).operands(false)) {
                own.add(closed(touches(disjunct)));
                for (Touch touch : own.get(own.size() - 1)) {
                    owners.computeIfAbsent(touch, unseen -> new HashSet<>(2)).add(i);
                    owners.computeIfAbsent(touch.place, unseen -> new HashSet<>(2))
                            .add(i);
                }
            }
            ofDisjuncts.add(own);
        }
    }

    /** The disjuncts of one disjunction that depend on no other. If there is none, {@code distribute} applies to it. */
    List<Formula> independent(int disjunction) {
        List<Formula> disjuncts = disjunctions.get(disjunction).operands(false);
        List<Formula> independent = new ArrayList<>();
        for (int i = 0; i < disjuncts.size(); i++) {
            if (!isShared(ofDisjuncts.get(disjunction).get(i), disjunction)) {
                independent.add(disjuncts.get(i));
            }
        }
        return independent;
    }

    /** What a disjunction touches that another does too. */
    List<Touch> shared(int disjunction) {
        return ofDisjuncts.get(disjunction).stream()
                .flatMap(Set::stream)
                .distinct()
                .filter(touch -> isShared(Set.of(touch), disjunction))
                .toList();
    }

    /** The disjunctions, in groups that chains of dependence link. */
    List<List<Integer>> groups() {
        Graph<Integer, DefaultEdge> links = new Pseudograph<>(DefaultEdge.class);
        IntStream.range(0, disjunctions.size()).forEach(links::addVertex);
        for (int i = 0; i < disjunctions.size(); i++) {
            for (Touch touch : shared(i)) {
                for (Set<Integer> rivals : rivals(touch)) {
                    links.addEdge(i, rivals.stream().findFirst().orElse(i));
                    rivals.stream()
                            .skip(1)
                            .forEach(rival -> links.addEdge(rivals.iterator().next(), rival));
                }
            }
        }
        return new ConnectivityInspector<>(links)
                .connectedSets().stream()
                        .map(group -> group.stream().sorted().toList())
                        .toList();
    }

    private boolean isShared(Set<Touch> touches, int owner) {
        for (Touch touch : touches) {
            for (Set<Integer> rivals : rivals(touch)) {
                if (rivals.size() > (rivals.contains(owner) ? 1 : 0)) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Set<Integer>> rivals(Touch touch) {
        return touch.feature == null
                ? List.of(owners.getOrDefault(touch.place, Set.of()))
                : List.of(
                        owners.getOrDefault(touch, Set.of()),
                        owners.getOrDefault(new Touch(touch.place, null), Set.of()));
    }

    /** A disequation or a call can carry a disturbance from one place that it touches to another. */
    private Set<Touch> closed(Set<Touch> touches) {
        boolean grew = !ofUnsolved.isEmpty();
        while (grew) {
            grew = false;
            for (Set<Touch> other : ofUnsolved) {
                grew |= other.stream().anyMatch(touch -> overlaps(touch, touches)) && touches.addAll(other);
            }
        }
        return touches;
    }

    private static boolean overlaps(Touch touch, Set<Touch> touches) {
        return touch.feature == null
                ? touches.stream().anyMatch(other -> other.place.equals(touch.place))
                : touches.contains(touch) || touches.contains(new Touch(touch.place, null));
    }

    private Set<Touch> touches(Formula formula) {
        Set<Touch> touches = new LinkedHashSet<>(4);
        add(formula, touches);
        return touches;
    }

    private void add(Formula formula, Set<Touch> touches) {
        if (formula instanceof Formula.Equation equation) {
            add(equation.left(), touches);
            add(equation.right(), touches);
        } else if (formula instanceof Formula.Call call) {
            touches.add(new Touch(call.variable(), null));
            call.arguments().stream()
                    .filter(FeaturePath.class::isInstance)
                    .forEach(path -> add((FeaturePath) path, touches));
        } else if (formula instanceof Formula.Junction junction) {
            junction.operands().forEach(operand -> add(operand, touches));
        }
    }

    private void add(FeaturePath path, Set<Touch> touches) {
        FeatureGraph.Resolved end = model.graph.resolve(path);
        if (end.node().atom != null) {
            return;
        }
        if (!end.exists()) {
            touches.add(new Touch(end.node(), end.left().get(0)));
            return;
        }
        Deque<Node> pending = new ArrayDeque<>(List.of(end.node()));
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            if (node.atom == null && touches.add(new Touch(node, null))) {
                pending.addAll(node.edges(Comparator.naturalOrder()).values());
            }
        }
    }
}
