package org.catwalk.formalism.cclg.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.description.Formula;
import org.catwalk.formalism.cclg.description.Law;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites ⟨M, C⟩ until no rule applies. Only a disjunction that depends on others is distributed, and its disjuncts are
 * tried one after another: the distributed formula is never built.
 */
public final class Solver {
    /** Hears of each rule as it fires, with M as the rule leaves it. */
    interface Watcher {
        /** The context is the rest of the conjunction that the redex stands in. */
        void fired(Law law, Formula redex, Formula result, Collection<Formula> context, List<Dependence.Touch> shared);
    }

    public enum Answer {
        SATISFIABLE,
        UNSATISFIABLE,
        /** No contradiction was found, but {@code distribute} would still apply. */
        UNPROVED
    }

    final Model model = new Model();

    private final Budget budget;
    private @Nullable Watcher watcher;

    /** How many literals M had when the solver went into a disjunct, or −1 outside all of them. */
    private int certain = -1;

    Solver(Budget budget) {
        this.budget = budget;
    }

    public static Answer solve(Formula body, boolean distributing, Budget budget) {
        return new Solver(budget).solve(body, distributing);
    }

    void watch(Watcher listener) {
        watcher = listener;
    }

    /** The literals of M that hold only in the present disjunct. */
    List<Formula> assumed() {
        return certain < 0
                ? List.of()
                : model.literals().subList(certain, model.literals().size());
    }

    Answer solve(Formula body, boolean distributing) {
        List<Formula> residue = settle(body.operands(true));
        if (residue == null || (distributing && !decide(residue))) {
            fired(Law.FAIL, Formula.of(false), Formula.of(false), List.of());
            return Answer.UNSATISFIABLE;
        }
        return !distributing && !residue.isEmpty() && wouldDistribute(residue) ? Answer.UNPROVED : Answer.SATISFIABLE;
    }

    /** Runs every rule but {@code distribute} to a fixed point. Returns the disjunctions that are left, or null for false. */
    @Nullable
    List<Formula> settle(List<Formula> conjuncts) {
        Deque<Formula> open = new ArrayDeque<>();
        if (!absorb(conjuncts, open)) {
            return null;
        }
        int unchecked = open.size();
        while (unchecked-- > 0) {
            Formula disjunction = open.remove();
            Formula reduced = reduce(disjunction, open);
            if (isDisjunction(reduced)) {
                open.add(reduced);
            } else if (!absorb(reduced.operands(true), open)) {
                return null;
            } else if (!reduced.is(true)) {
                unchecked = open.size();
            }
        }
        return List.copyOf(open);
    }

    /** Runs something on a local copy of M. */
    <T> T locally(Supplier<T> work) {
        int mark = model.graph.mark();
        int outer = certain;
        certain = outer < 0 ? model.literals().size() : outer;
        T result = work.get();
        certain = outer;
        model.graph.undo(mark);
        return result;
    }

    private static boolean isDisjunction(Formula formula) {
        return formula instanceof Formula.Junction junction
                && !junction.operands().isEmpty()
                && !junction.isAnd();
    }

    private boolean absorb(List<Formula> conjuncts, Deque<Formula> open) {
        for (int i = 0; i < conjuncts.size(); i++) {
            budget.tick();
            Formula conjunct = conjuncts.get(i);
            if (conjunct.is(false)) {
                return false;
            }
            if (conjunct instanceof Formula.Junction) {
                open.add(conjunct);
                continue;
            }
            Law law = model.offer(conjunct);
            boolean holds = law == null || Model.makesTrue(law);
            if (watcher != null) {
                List<Formula> context = new ArrayList<>(conjuncts.subList(i + 1, conjuncts.size()));
                context.addAll(open);
                Law fired = law != null ? law : certain < 0 ? Law.ABSORB : Law.ASSUME;
                fired(fired, conjunct, fired == Law.ASSUME ? conjunct : Formula.of(holds), context);
            }
            if (!holds) {
                return false;
            }
        }
        return true;
    }

    /** Rewrites each disjunct under its own copy of M. */
    private Formula reduce(Formula disjunction, Collection<Formula> context) {
        List<Formula> disjuncts = new ArrayList<>();
        for (Formula disjunct : disjunction.operands(false)) {
            disjuncts.add(locally(() -> {
                int start = model.literals().size();
                List<Formula> residue = settle(disjunct.operands(true));
                if (residue == null) {
                    return Formula.of(false);
                }
                List<Formula> kept = new ArrayList<>(
                        model.literals().subList(start, model.literals().size()));
                kept.addAll(residue);
                return kept.size() == 1 ? kept.get(0) : Formula.join(true, kept);
            }));
        }
        Formula reduced = Formula.join(false, disjuncts);
        if (watcher != null && disjuncts.stream().anyMatch(disjunct -> disjunct.is(true) || disjunct.is(false))) {
            fired(reduced.is(true) ? Law.OR_TRUE : Law.OR_FALSE, disjunction, reduced, context);
        }
        return reduced;
    }

    private boolean isSatisfiable(List<Formula> conjuncts) {
        return locally(() -> {
            List<Formula> residue = settle(conjuncts);
            return residue != null && decide(residue);
        });
    }

    /** A disjunction with a satisfiable disjunct that disturbs nothing else can always be met, and is set aside. */
    private boolean decide(List<Formula> disjunctions) {
        if (disjunctions.isEmpty()) {
            return true;
        }
        budget.check();
        Dependence dependence = new Dependence(model, disjunctions);
        List<Formula> rest = new ArrayList<>();
        boolean narrowed = false;
        for (int i = 0; i < disjunctions.size(); i++) {
            List<Formula> independent = dependence.independent(i);
            if (independent.stream()
                    .noneMatch(disjunct -> isFlat(disjunct) || isSatisfiable(disjunct.operands(true)))) {
                List<Formula> others = new ArrayList<>(disjunctions.get(i).operands(false));
                narrowed |= others.removeAll(independent);
                rest.add(Formula.join(false, others));
            }
        }
        if (narrowed) {
            return isSatisfiable(Formula.join(true, rest).operands(true));
        }
        return rest.size() < disjunctions.size()
                ? decide(rest)
                : dependence.groups().stream().allMatch(group -> distribute(group, disjunctions, dependence));
    }

    /** Settling has shown a disjunct of literals alone to be consistent. */
    private static boolean isFlat(Formula disjunct) {
        return !(disjunct instanceof Formula.Junction junction)
                || junction.operands().stream().noneMatch(Solver::isDisjunction);
    }

    private boolean distribute(List<Integer> group, List<Formula> all, Dependence dependence) {
        int chosen = Collections.min(
                group, Comparator.comparingInt(i -> all.get(i).operands(false).size()));
        List<Formula> linked =
                group.stream().filter(i -> i != chosen).map(all::get).toList();
        for (Formula disjunct : all.get(chosen).operands(false)) {
            if (watcher != null) {
                watcher.fired(Law.DISTRIBUTE, all.get(chosen), disjunct, linked, dependence.shared(chosen));
            }
            if (isSatisfiable(Stream.concat(disjunct.operands(true).stream(), linked.stream())
                    .toList())) {
                return true;
            }
        }
        return false;
    }

    private boolean wouldDistribute(List<Formula> disjunctions) {
        Dependence dependence = new Dependence(model, disjunctions);
        return IntStream.range(0, disjunctions.size())
                        .anyMatch(i -> dependence.independent(i).isEmpty())
                || disjunctions.stream()
                        .flatMap(disjunction -> disjunction.operands(false).stream())
                        .filter(disjunct -> !isFlat(disjunct))
                        .anyMatch(disjunct -> locally(() -> {
                            List<Formula> residue = settle(disjunct.operands(true));
                            return residue == null || wouldDistribute(residue);
                        }));
    }

    private void fired(Law law, Formula redex, Formula result, Collection<Formula> context) {
        if (watcher != null) {
            watcher.fired(law, redex, result, context, List.of());
        }
    }
}
