package org.catwalk.formalism.cclg.parser;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.Count;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.cclg.solver.Contradiction;
import org.catwalk.formalism.cclg.solver.Solver;
import org.catwalk.grammar.Caveat;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;
import org.catwalk.traversal.Trees;

/** Runs the sweeps of one strategy. */
final class ConstraintSearch implements Search {
    private final Task task;
    private final Strategy strategy;
    private final Budget budget;
    private final Trace trace;
    private final List<Sweep> sweeps = new ArrayList<>();
    private Optional<Caveat> caveat = Optional.empty();

    ConstraintSearch(Task task, Strategy strategy, Budget budget, Trace trace) {
        this.task = task;
        this.strategy = strategy;
        this.budget = budget;
        this.trace = trace;
    }

    @Override
    public Derivations<Reading> run() {
        if (strategy == Strategy.BACKBONE) {
            sweeps.add(Sweep.backbone(task, budget, trace));
            sweeps.add(last().run().extraction(trace));
        } else {
            Sweep.Testing testing =
                    strategy == Strategy.CHART ? Sweep.Testing.FULL : Sweep.Testing.WITHOUT_DISTRIBUTING;
            sweeps.add(new Sweep(task, "", testing, arc -> true, budget, trace));
        }
        GoalItems goals = new GoalItems(task, last().run().forest(), budget);
        Derivations<Reading> readings =
                goals.readings(budget).comparedBy(reading -> ((ConstraintReading) reading).branchings());
        caveat = goals.caveat();
        return readings;
    }

    @Override
    public Optional<Caveat> caveat() {
        return caveat;
    }

    /** Only a derivation whose every item has been tested and proved will do. */
    @Override
    public Derivations<Reading> salvage() {
        Derivations<Tree> witness = last().forest()
                .witness(rule -> true, budget)
                .map(derivation -> derivation.<Tree>fold(
                        (step, daughters) -> Tree.of(step.item(), step.rule(), daughters, task.lexicon())));
        boolean certain = witness.count().exceeds(BigInteger.ZERO)
                && Trees.preorder(witness.get(BigInteger.ZERO, budget), Tree::daughters).stream()
                        .allMatch(node ->
                                node.item().description() != null && node.item().answer() == Solver.Answer.SATISFIABLE);
        return certain
                ? witness.map(tree -> new ConstraintReading(task, tree, null, Optional.empty(), Optional.empty()))
                : Derivations.none(new Count.Unknown(0));
    }

    @Override
    public int items() {
        return sweeps.stream().mapToInt(sweep -> sweep.deduction.items().size()).sum();
    }

    /** If the categories do fit together, the fault is where the solver refuted a phrase of that parse. */
    @Override
    public Diagnosis diagnose(Budget allowance) {
        Sweep backbone = Sweep.backbone(task, allowance, Trace.NONE).run();
        if (backbone.forest().isEmpty()) {
            return new Diagnosis(
                    Fragment.cover(
                                    backbone.deduction.items(),
                                    item -> item.arc().from(),
                                    item -> item.arc().to())
                            .stream()
                            .map(cell -> new Fragment(
                                    cell.get(0).arc().from(),
                                    cell.get(0).arc().to(),
                                    cell.stream().map(task::category).distinct().toList(),
                                    List.of()))
                            .toList(),
                    List.of());
        }
        List<Prose> faults =
                new ArrayList<>(List.of(Prose.of("The categories fit together, but the constraints cannot be met.")));
        for (Item item : backbone.extraction(Trace.NONE).run().pruned) {
            Prose reason = Contradiction.of(requireNonNull(item.description()), allowance);
            faults.add(Prose.of("In {} as {}, {}.", task.words(item), Prose.oneOf(task.category(item)), reason));
        }
        return new Diagnosis(List.of(), faults.stream().distinct().toList());
    }

    private Sweep last() {
        return sweeps.get(sweeps.size() - 1);
    }
}
