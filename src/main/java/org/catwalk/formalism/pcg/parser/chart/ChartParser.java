package org.catwalk.formalism.pcg.parser.chart;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.category.Atom;
import org.catwalk.category.Categories;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.pcg.parser.Fragments;
import org.catwalk.formalism.pcg.parser.Goal;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.LexiconRule;
import org.catwalk.formalism.pcg.parser.Neighbours;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.formalism.pcg.rule.Elimination;
import org.catwalk.formalism.pcg.rule.ProductIntroduction;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.StepDisplay;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.lexicon.Entry;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/** The algorithm for every grammar. Its items hold ordinary categories, and are equal up to renaming of variables. */
public final class ChartParser implements Search {
    public static final List<Schema> RULES = Stream.concat(
                    Stream.of(LexiconRule.SCHEMA),
                    Stream.<Rule>of(
                                    Goal.RULE,
                                    Shifting.RULE,
                                    Completion.RULE,
                                    Splitting.RULE,
                                    Guessing.RULE,
                                    Query.RULE,
                                    Elimination.FORWARD,
                                    Elimination.BACKWARD,
                                    ProductIntroduction.RULE)
                            .map(Rule::schema))
            .toList();

    public static final StepDisplay DISPLAY = ItemNarrator.LEGEND
            .explaining("α := np", "Unification gave the variable α the value np.")
            .explaining("⊠", "Some product, which is not yet checked. An item that rests on such a guess is dashed.")
            .explaining(
                    "?(1, np⊗α, 3)",
                    "A query of the second sweep, Verification: which categories of this form do these words have?");

    /** With empty words the search may never end. */
    private static final int MAX_ITEMS_WITH_EMPTY_WORDS = 200_000;

    private final Problem problem;
    private final Categories categories;
    private final Budget budget;
    private final Trace trace;
    private final ChartNarrator narrator;
    private final Deduction<Item> deduction;
    private final Neighbours neighbours;
    private final Completion.Unifying unifying;
    private @Nullable Verification verification;

    public ChartParser(Problem problem, Budget budget, Trace trace) {
        this.problem = problem;
        this.categories = problem.categories();
        this.budget = budget;
        this.trace = trace;
        this.narrator = new ChartNarrator(problem);
        this.deduction = new Deduction<>(budget, maxItems(problem), trace, narrator);
        this.neighbours = new Neighbours(problem, deduction, budget);
        this.unifying = new Completion.Unifying(problem, budget);
    }

    /** Whether the step is a Completion in which more than two atoms are compared. */
    public static boolean unifies(Step step) {
        return step.inference().rule() instanceof Completion
                && step.inference().premises().get(0) instanceof ChartItem active
                && step.inference().premises().get(1) instanceof Item.Found found
                && !(active.sought() instanceof Atom && found.category() instanceof Atom);
    }

    public static List<InnerStep> unification(Step step) {
        return Completion.unification(step.inference(), ((ChartNarrator) step.narrator()).problem());
    }

    static int maxItems(Problem problem) {
        return problem.lexicon().hasEmptyWords() ? MAX_ITEMS_WITH_EMPTY_WORDS : Integer.MAX_VALUE;
    }

    @Override
    public Derivations<Reading> run() {
        LexiconRule.apply(problem, deduction, Entry::category);
        Compound goal = categories.functor(Connective.FORWARD, problem.goal(), problem.goal());
        deduction.conclude(Goal.RULE, new ChartItem(0, goal, 1, true, 0));
        deduction.run(this::take);
        Forest<Item> forest = Goal.forest(problem, deduction);
        if (!forest.uses(Guessing.class::isInstance, budget)) {
            return problem.readings(forest, ChartReplay::tree, budget);
        }
        verification = new Verification(problem, new FirstSweep(deduction, categories, budget), budget, trace);
        return verification.run();
    }

    private void take(ChartEntry<Item> known) {
        if (known.item() instanceof Item.Found found) {
            Shifting.RULE.apply(known.as(found), deduction, categories);
            neighbours.offer(known.as(found));
        } else if (known.item() instanceof ChartItem active) {
            Splitting.RULE.apply(known.as(active), deduction, categories);
            Guessing.RULE.apply(known.as(active), deduction, problem, unifying);
            Completion.RULE.apply(known.as(active), deduction, neighbours, unifying);
        }
    }

    @Override
    public Derivations<Reading> salvage() {
        Derivations<Reading> certain =
                problem.salvage(Goal.forest(problem, deduction), ChartParser::isCertain, ChartReplay::tree, budget);
        return verification == null || certain.count().exceeds(BigInteger.ZERO) ? certain : verification.salvage();
    }

    @Override
    public int items() {
        return deduction.items().size() + (verification == null ? 0 : verification.items());
    }

    @Override
    public Diagnosis diagnose(Budget allowance) {
        return Fragments.of(deduction.derivableBy(ChartParser::isCertain), narrator);
    }

    private static boolean isCertain(Rule rule) {
        return !(rule instanceof Guessing);
    }
}
