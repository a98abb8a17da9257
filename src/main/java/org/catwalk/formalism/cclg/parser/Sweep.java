package org.catwalk.formalism.cclg.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Forest;
import org.catwalk.deduction.Index;
import org.catwalk.deduction.Rule;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Evaluation;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.lexicon.Transformation;
import org.catwalk.formalism.cclg.solver.Contradiction;
import org.catwalk.formalism.cclg.solver.Solver;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/**
 * One bottom-up deduction. A conclusion is kept only if the solver does not refute it.
 *
 * <pre>
 * lex        word i+1 has the entry A, c                     ⊢ [i, i+1, A, {}, nf(c)]
 * app/       [i, k, A/B, _, f]   [k, j, B, _, b]             ⊢ [i, j, A, {}, nf(f b)]
 * app\       [i, k, B, _, b]     [k, j, B\A, _, f]           ⊢ [i, j, A, {}, nf(f b)]
 * transform  [i, j, A, U, c]     t is A = B : e, t not in U  ⊢ [i, j, B, U and t if t is on a cycle, nf(e c)]
 * </pre>
 */
final class Sweep {
    enum Testing {
        /** Items have no descriptions. */
        NONE,
        WITHOUT_DISTRIBUTING,
        FULL
    }

    private record Meeting(int position, Connective slash, Category category) {}

    private static final int MOST_PRUNED = 3;

    final Task task;
    final Deduction<Item> deduction;

    /** The first few. */
    final List<Item> pruned = new ArrayList<>();

    private final Testing testing;
    private final Predicate<Item.Arc> wanted;
    private final Budget budget;
    private final Index<Meeting, ChartEntry<Item>> arguments;
    private final Map<Description, Solver.Answer> answers = new HashMap<>();
    private final Map<Description, Prose> reasons = new ConcurrentHashMap<>();

    Sweep(Task task, String name, Testing testing, Predicate<Item.Arc> wanted, Budget budget, Trace trace) {
        this.task = task;
        this.testing = testing;
        this.wanted = wanted;
        this.budget = budget;
        this.arguments = new Index<>(budget);
        this.deduction = new Deduction<>(budget, Integer.MAX_VALUE, trace, new ConstraintNarrator(task, name, reasons));
    }

    /** The categories alone. */
    static Sweep backbone(Task task, Budget budget, Trace trace) {
        return new Sweep(task, "Backbone", Testing.NONE, arc -> true, budget, trace);
    }

    /** After a backbone has run: the sweep over those of its arcs that are in a whole parse. */
    Sweep extraction(Trace trace) {
        Set<Item.Arc> useful = new HashSet<>();
        forest().<Boolean>fold((item, ways) -> useful.add(item.arc()), budget);
        return new Sweep(task, "Extract", Testing.FULL, useful::contains, budget, trace);
    }

    Sweep run() {
        for (int i = 0; i < task.words().size(); i++) {
            for (Entry entry : task.lexicon().byWord().getOrDefault(task.words().get(i), List.of())) {
                conclude(
                        entry,
                        new Item.Arc(i, i + 1, entry.category(), Set.of()),
                        entry.definition()::normal,
                        List.of());
            }
        }
        deduction.run(this::take);
        return this;
    }

    Forest<Item> forest() {
        return deduction.forest(task::isGoal);
    }

    private void take(ChartEntry<Item> known) {
        Item.Arc arc = known.item().arc();
        for (Transformation rule : task.lexicon().transformations()) {
            if (rule.from() == arc.category() && !arc.used().contains(rule)) {
                Set<Transformation> used = task.lexicon().usedAfter(arc.used(), rule);
                conclude(
                        rule,
                        new Item.Arc(arc.from(), arc.to(), rule.to(), used),
                        () -> applied(rule.definition().normal(), known),
                        List.of(known));
            }
        }
        arguments.publish(new Meeting(arc.from(), Connective.FORWARD, arc.category()), known);
        arguments.publish(new Meeting(arc.to(), Connective.BACKWARD, arc.category()), known);
        if (arc.category() instanceof Compound slash) {
            boolean forward = slash.connective() == Connective.FORWARD;
            arguments.await(
                    new Meeting(forward ? arc.to() : arc.from(), slash.connective(), slash.argument()), argument -> {
                        List<ChartEntry<Item>> premises = forward ? List.of(known, argument) : List.of(argument, known);
                        conclude(
                                forward ? Item.Application.FORWARD : Item.Application.BACKWARD,
                                new Item.Arc(
                                        premises.get(0).item().arc().from(),
                                        premises.get(1).item().arc().to(),
                                        slash.result(),
                                        Set.of()),
                                () -> applied(requireNonNull(known.item().description()), argument),
                                premises);
                    });
        }
    }

    private Description applied(Description function, ChartEntry<Item> argument) {
        return Evaluation.apply(function, requireNonNull(argument.item().description()), budget::tick);
    }

    private void conclude(Rule rule, Item.Arc arc, Supplier<Description> maker, List<ChartEntry<Item>> premises) {
        if (testing == Testing.NONE) {
            deduction.conclude(rule, new Item(arc, null, Solver.Answer.SATISFIABLE), premises);
        } else if (wanted.test(arc)) {
            Description description = maker.get();
            Item item = new Item(
                    arc,
                    description,
                    answers.computeIfAbsent(
                            description, unseen -> Solver.solve(unseen.body(), testing == Testing.FULL, budget)));
            if (item.answer() == Solver.Answer.UNSATISFIABLE) {
                prune(rule, item, description, premises);
            } else {
                deduction.conclude(rule, item, premises);
            }
        }
    }

    private void prune(Rule rule, Item item, Description description, List<ChartEntry<Item>> premises) {
        if (pruned.size() < MOST_PRUNED) {
            pruned.add(item);
        }
        if (deduction.isWatched()) {
            reasons.put(description, Contradiction.of(description, budget));
            deduction.drop(rule, item, premises);
        }
    }
}
