package org.catwalk.formalism.cclg.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.catwalk.formalism.cclg.description.Argument;
import org.catwalk.formalism.cclg.description.FeaturePath;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Formula.Call;
import org.catwalk.formalism.cclg.description.Formula.Equation;
import org.catwalk.formalism.cclg.description.Law;
import org.jspecify.annotations.Nullable;

/** M, a consistent set of literals: the graph G of its equations, and the list N of its disequations and calls. */
final class Model {
    final FeatureGraph graph = new FeatureGraph();

    private final List<Formula> literals = new ArrayList<>();
    private final List<Formula> unsolved = new ArrayList<>();

    static boolean makesTrue(Law law) {
        return law == Law.SAME || law == Law.NEQ_TRUE || law == Law.CALL_TRUE;
    }

    /** Lists all its literals, in the order they came. */
    List<Formula> literals() {
        return Collections.unmodifiableList(literals);
    }

    /** Lists N, its disequations and calls. */
    List<Formula> unsolved() {
        return Collections.unmodifiableList(unsolved);
    }

    /** Adds the literal, or else names the rule that rewrites it to true or to false. */
    @Nullable
    Law offer(Formula literal) {
        Law law = literal instanceof Equation equation
                ? equation.positive() ? equate(equation) : separate(equation)
                : compare((Call) literal);
        if (law == null) {
            push(literals, literal);
            if (!(literal instanceof Equation equation && equation.positive())) {
                push(unsolved, literal);
            }
        }
        return law;
    }

    /** Whether adding the opposite of any of them would make M inconsistent. */
    boolean implies(List<Formula> others) {
        int mark = graph.mark();
        boolean implied = others.stream().map(this::offer).allMatch(law -> law != null && makesTrue(law));
        graph.undo(mark);
        return implied;
    }

    private void push(List<Formula> list, Formula literal) {
        list.add(literal);
        graph.onUndo(() -> list.remove(list.size() - 1));
    }

    private @Nullable Law equate(Equation equation) {
        FeatureGraph.Resolved u = graph.resolve(equation.left());
        FeatureGraph.Resolved v = graph.resolve(equation.right());
        if (u.isImpossible() || v.isImpossible()) {
            return Law.ATOM_FEATURE;
        }
        if (u.exists() && u.equals(v)) {
            return Law.SAME;
        }
        if (u.node().atom != null && v.node().atom != null) {
            return Law.ATOM_CLASH;
        }
        int mark = graph.mark();
        if (canEquate(u, v)) {
            return null;
        }
        graph.undo(mark);
        return Law.CONFLICT;
    }

    private @Nullable Law separate(Equation disequation) {
        if (graph.joins(disequation.left(), disequation.right())) {
            return Law.NEQ_FALSE;
        }
        int mark = graph.mark();
        boolean open = canEquate(graph.resolve(disequation.left()), graph.resolve(disequation.right()));
        graph.undo(mark);
        return open ? null : Law.NEQ_TRUE;
    }

    private boolean canEquate(FeatureGraph.Resolved u, FeatureGraph.Resolved v) {
        if (!graph.equate(u, v)) {
            return false;
        }
        for (Formula literal : unsolved) {
            if ((literal instanceof Equation apart && graph.joins(apart.left(), apart.right()))
                    || (literal instanceof Call call && isRefuted(call))) {
                return false;
            }
        }
        return true;
    }

    private boolean isRefuted(Call call) {
        return !call.positive() && has(call, true);
    }

    private @Nullable Law compare(Call call) {
        if (has(call, !call.positive())) {
            return Law.CALL_FALSE;
        }
        return has(call, call.positive()) ? Law.CALL_TRUE : null;
    }

    private boolean has(Call call, boolean positive) {
        return unsolved.stream()
                .anyMatch(literal -> literal instanceof Call other
                        && other.variable() == call.variable()
                        && other.positive() == positive
                        && IntStream.range(0, call.arguments().size())
                                .allMatch(i -> areEqual(
                                        call.arguments().get(i),
                                        other.arguments().get(i))));
    }

    private boolean areEqual(Argument one, Argument other) {
        if (!(one instanceof FeaturePath u && other instanceof FeaturePath v)) {
            return one.equals(other);
        }
        FeatureGraph.Resolved first = graph.resolve(u);
        FeatureGraph.Resolved second = graph.resolve(v);
        return first.equals(second) || (first.isImpossible() && second.isImpossible());
    }
}
