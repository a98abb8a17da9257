package org.catwalk.formalism.ccg.parser;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.Caveat;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.limit.Budget;
import org.catwalk.limit.Lazy;
import org.catwalk.limit.LimitReached;

/**
 * Fills the whole chart, which gives the verdict, and then counts the readings. Where they are the derivations, that
 * takes a sum of products. Otherwise it takes the terms, and the first readings are handed over beforehand.
 */
final class ChartSearch implements Search {
    private static final int MOST_TERMS = 100_000;
    private static final int MOST_NLTK_TERMS = 1_000_000;
    private static final int FIRST_READINGS = 40;

    /** The sums over a chart that took this many nanoseconds are worth not waiting for. */
    private static final long SLOW_CHART = 500_000_000;

    private final CcgParser parser;
    private final CcgChart chart;
    private final Budget budget;
    private Optional<Caveat> caveat = Optional.empty();

    ChartSearch(CcgParser parser, CcgChart chart, Budget budget) {
        this.parser = parser;
        this.chart = chart;
        this.budget = budget;
    }

    @Override
    public Derivations<Reading> run() {
        return run(early -> {});
    }

    @Override
    public Derivations<Reading> run(Consumer<Derivations<Reading>> early) {
        long start = System.nanoTime();
        Forest<Item> forest = chart.fill().forest();
        if (!parser.readsTerms() || Plainness.holds(chart, forest, budget)) {
            if (System.nanoTime() - start > SLOW_CHART && !forest.isEmpty()) {
                early.accept(parser.listed(List.of(chart.oldest()), false, chart));
            }
            Derivations<Tree> all = forest.derivations(budget).map(CcgChart::tree);
            return parser.readings(isNltk() || forest.isEmpty() ? all : plainestFirst(all, forest), chart);
        }
        Supplier<Derivations<Reading>> first = new Lazy<>(() -> parser.listed(firstOf(forest), false, chart));
        try {
            int most = budget.maxItems().orElse(isNltk() ? MOST_NLTK_TERMS : MOST_TERMS);
            return parser.listed(new TermSets(budget, most, () -> early.accept(first.get())).of(forest), true, chart);
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            budget.allowFinishing();
            caveat = Optional.of(new Caveat(
                    LimitReached.of(stop).getMessage() + ". To count at any size, use --rules application, or "
                            + (isNltk() ? "mark slashes with '.' or ','" : "give slashes modes such as ⋄"),
                    true));
            return first.get();
        }
    }

    private boolean isNltk() {
        return parser.calculus().set().name() == RuleSet.Name.NLTK;
    }

    /** The plainest derivation changes places with the first, so that any other can still be had by its index. */
    private Derivations<Tree> plainestFirst(Derivations<Tree> all, Forest<Item> forest) {
        Supplier<Tree> first = new Lazy<>(() -> all.get(BigInteger.ZERO, Budget.unlimited()));
        Supplier<Tree> plainest = new Lazy<>(() -> first.get().cost() == 0
                ? first.get()
                : CcgChart.tree(forest.best(1, null, Budget.unlimited()).get(BigInteger.ZERO, Budget.unlimited())));
        return new Derivations<>(
                all.count(),
                (index, later) -> {
                    if (index.signum() == 0) {
                        return plainest.get();
                    }
                    Tree tree = all.get(index, later);
                    return tree.equals(plainest.get()) ? first.get() : tree;
                },
                all.packing());
    }

    /** Lists the terms that have the plainest derivations, or only one if the time allows no more. */
    private List<Tree> firstOf(Forest<Item> forest) {
        try {
            Derivations<Derivation<Item>> best = forest.best(FIRST_READINGS, CcgChart.sameTerm(budget), budget);
            return Stream.iterate(BigInteger.ZERO, best.count()::exceeds, BigInteger.ONE::add)
                    .map(index -> CcgChart.tree(best.get(index, budget)))
                    .toList();
        } catch (LimitReached spent) {
            return List.of(chart.oldest());
        }
    }

    @Override
    public Optional<Caveat> caveat() {
        return caveat;
    }

    /** Application alone fills few cells, and may reach a goal that the whole chart had no time for. */
    @Override
    public Derivations<Reading> salvage() {
        RuleSet set = parser.calculus().set();
        Forest<Item> forest = chart.forest();
        if (forest.isEmpty() && !set.degrees().isEmpty()) {
            Signs bare = new Signs(parser.calculus().with(set.name().bare()), chart.signs.normalForm, false);
            forest = new CcgChart(bare, chart.tokens, budget, Trace.NONE).fill().forest();
        }
        return parser.readings(forest.witness(rule -> true, budget).map(CcgChart::tree), chart);
    }

    @Override
    public int items() {
        return chart.deduction.items().size();
    }

    @Override
    public Diagnosis diagnose(Budget allowance) {
        return Phrases.of(chart).diagnosis(allowance);
    }
}
