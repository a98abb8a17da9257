package org.catwalk.formalism.pcg.parser.cky;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catwalk.category.Category;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.proof.StepFigure;
import org.catwalk.formalism.pcg.parser.Fragments;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.LexiconRule;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.formalism.pcg.rule.Elimination;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.lexicon.Entry;
import org.catwalk.limit.Budget;

/** Fills the cells of the chart by length: a cell gets what /E and \E make of each way to split its words in two. */
public final class CkyParser implements Search {
    public static final List<Schema> RULES =
            List.of(LexiconRule.SCHEMA, Elimination.FORWARD.schema(), Elimination.BACKWARD.schema());

    public static final StepDisplay DISPLAY = new StepDisplay(false, true, List.of(), List.of(), StepFigure::of)
            .explaining(
                    "(1, np, 3)",
                    "The words from position 1 to position 3 are an np. Position 0 is before the first word.")
            .explaining("np/n", "Words that make an np if an n follows them.")
            .explaining("np/n + s", "These two neighbours do not combine.");

    /** Two neighbours of which one is a functor that faces the other and does not take it. It only shows in a trace. */
    record Clash(Item.Found left, Item.Found right) implements Item.Spanning {
        @Override
        public int from() {
            return left.from();
        }

        @Override
        public int to() {
            return right.to();
        }
    }

    private final Problem problem;
    private final Budget budget;
    private final CkyNarrator narrator;
    private final Deduction<Item> deduction;

    /** For each position it has the cells that start there and are not empty, by their ends. */
    private final List<SortedMap<Integer, List<ChartEntry<Item.Found>>>> cells = new ArrayList<>();

    public CkyParser(Problem problem, Budget budget, Trace trace) {
        this.problem = problem;
        this.budget = budget;
        this.narrator = new CkyNarrator(problem);
        this.deduction = new Deduction<>(budget, Integer.MAX_VALUE, trace, narrator);
    }

    @Override
    public Derivations<Reading> run() {
        int length = problem.words().size();
        problem.words().forEach(word -> cells.add(new TreeMap<>()));
        for (int width = 1; width <= length; width++) {
            for (int from = 0; from + width <= length; from++) {
                budget.tick();
                fill(from, from + width);
            }
        }
        return problem.readings(forest(), LexiconRule::tree, budget);
    }

    private void fill(int from, int to) {
        for (Entry entry : problem.entriesAt(from)) {
            if (from + entry.words().size() == to) {
                deduction.conclude(new LexiconRule(entry), new Item.Found(from, entry.category(), to));
            }
        }
        cells.get(from).forEach((middle, lefts) -> {
            budget.tick();
            for (ChartEntry<Item.Found> right : cells.get(middle).getOrDefault(to, List.of())) {
                lefts.forEach(left -> combine(left, right));
            }
        });
        deduction.run(known -> cells.get(from)
                .computeIfAbsent(to, empty -> new ArrayList<>())
                .add(known.as((Item.Found) known.item())));
    }

    private void combine(ChartEntry<Item.Found> left, ChartEntry<Item.Found> right) {
        for (Elimination rule : Elimination.values()) {
            budget.tick();
            Category whole = rule.apply(left.item().category(), right.item().category(), problem.categories());
            if (whole != null) {
                deduction.conclude(
                        rule,
                        new Item.Found(left.item().from(), whole, right.item().to()),
                        left,
                        right);
            } else if (deduction.showsFailures()
                    && rule.asFunctor(rule.functor(left, right).item().category(), 0, problem.categories()) != null) {
                deduction.fail(rule, new Clash(left.item(), right.item()), left, right);
            }
        }
    }

    private Forest<Item> forest() {
        return deduction.forest(
                new Item.Found(0, problem.goal(), problem.words().size())::equals);
    }

    @Override
    public Derivations<Reading> salvage() {
        return problem.salvage(forest(), rule -> true, LexiconRule::tree, budget);
    }

    @Override
    public int items() {
        return deduction.items().size();
    }

    @Override
    public Diagnosis diagnose(Budget allowance) {
        return Fragments.of(deduction.items(), narrator);
    }
}
