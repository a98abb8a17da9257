package org.catwalk.formalism.cclg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.cclg.advice.Rejection;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.parser.ChartParser;
import org.catwalk.formalism.cclg.parser.DemandChart;
import org.catwalk.formalism.cclg.parser.Item;
import org.catwalk.formalism.cclg.parser.Relaxation;
import org.catwalk.formalism.cclg.parser.Sentence;
import org.catwalk.formalism.cclg.parser.Strategy;
import org.catwalk.formalism.cclg.parser.Tree;
import org.catwalk.formalism.cclg.reading.ConstraintReading;
import org.catwalk.formalism.cclg.reading.GoalItems;
import org.catwalk.formalism.cclg.rule.ConstraintRule;
import org.catwalk.formalism.cclg.solver.Models;
import org.catwalk.grammar.Caveat;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Runs the chart parsers of one strategy. Each reading is an item of its own, so the chart can be exponential. Once it
 * grows crowded, the search looks ahead for the verdict and the first readings, and only then goes on with the count,
 * unless that is out of reach.
 */
final class ConstraintSearch implements Search {
    private static final int FIRST_READINGS = 20;

    private final Sentence sentence;
    private final Strategy strategy;
    private final Budget budget;
    private final Trace trace;
    private final List<ChartParser> parsers = new ArrayList<>();
    private final List<Reading> firstReadings = new ArrayList<>();

    private @Nullable DemandChart ahead;
    private Optional<Caveat> caveat = Optional.empty();

    ConstraintSearch(Sentence sentence, Strategy strategy, Budget budget, Trace trace) {
        this.sentence = sentence;
        this.strategy = strategy;
        this.budget = budget;
        this.trace = trace;
    }

    @Override
    public Derivations<Reading> run() {
        return run(readings -> {});
    }

    @Override
    public Derivations<Reading> run(Consumer<Derivations<Reading>> early) {
        if (strategy == Strategy.BACKBONE) {
            parsers.add(ChartParser.backbone(sentence, budget, trace));
            parsers.add(last().run().extraction(trace));
        } else {
            parsers.add(ChartParser.interleaved(sentence, strategy.distributes(), budget, trace));
        }
        // Someone who watches wants to see every step of the chart.
        last().whenCrowded(() -> trace.equals(Trace.NONE) && isHopeless(early)).run();
        GoalItems goals = new GoalItems(sentence, last().forest(), budget);
        Derivations<Reading> readings =
                goals.readings(budget).comparedBy(reading -> ((ConstraintReading) reading).branchings());
        caveat = goals.caveat();
        return readings;
    }

    /** Announces the first readings, and returns true if there is certain to be none. A count that is out of reach is a limit. */
    private boolean isHopeless(Consumer<Derivations<Reading>> early) {
        boolean firstLook = ahead == null;
        DemandChart chart = ahead == null ? lookAhead() : ahead;
        if (!firstReadings.isEmpty()) {
            if (firstLook) {
                early.accept(found());
            }
            last().requireCountable(chart.backbone());
            return false;
        }
        return firstLook
                && chart.goals(1).findAny().isEmpty()
                && (chart.isExhaustive()
                        || (strategy.distributes() && Relaxation.refutes(sentence, chart.failures(), budget)));
    }

    private DemandChart lookAhead() {
        DemandChart chart = new DemandChart(sentence, strategy.distributes(), budget);
        ahead = chart;
        collect(chart.hasty());
        if (firstReadings.isEmpty()) {
            collect(chart);
        }
        return chart;
    }

    private void collect(DemandChart chart) {
        Set<List<String>> seen = new HashSet<>();
        chart.goals(FIRST_READINGS).filter(Tree::isProved).forEach(tree -> {
            Description description = tree.item().described();
            boolean hasModels = description.type().isFirstOrder();
            Optional<List<Models.Found>> models = hasModels ? Models.of(description, budget) : Optional.empty();
            // Of the items with too many models to compare, only one is known to be a reading of its own.
            if (!hasModels
                    || seen.add(models.orElse(List.of()).stream()
                            .map(Models.Found::text)
                            .toList())) {
                firstReadings.add(new ConstraintReading(sentence, tree, null, models, Optional.empty()));
            }
        });
    }

    private Derivations<Reading> found() {
        List<Reading> readings = List.copyOf(firstReadings);
        return new Derivations<>(
                new Count.Unknown(readings.size()), (index, later) -> readings.get(index.intValueExact()));
    }

    @Override
    public Optional<Caveat> caveat() {
        return caveat;
    }

    /** Only a derivation whose every item has been tested and proved will do. */
    @Override
    public Derivations<Reading> salvage() {
        if (firstReadings.isEmpty()) {
            Derivations<Derivation<Item>> witness = last().forest().witness(rule -> true, budget);
            if (witness.count().exceeds(BigInteger.ZERO)) {
                Tree tree = witness.get(BigInteger.ZERO, budget)
                        .<Tree>fold(
                                (step, daughters) -> new Tree(step.item(), (ConstraintRule) step.rule(), daughters));
                if (tree.isProved()) {
                    firstReadings.add(new ConstraintReading(sentence, tree, null, Optional.empty(), Optional.empty()));
                }
            }
        }
        if (firstReadings.isEmpty() && ahead == null && trace.equals(Trace.NONE)) {
            lookAhead();
        }
        return found();
    }

    @Override
    public int items() {
        return parsers.stream().mapToInt(parser -> parser.items().size()).sum();
    }

    @Override
    public Diagnosis diagnose(Budget allowance) {
        return new Rejection(sentence, allowance).diagnosis();
    }

    private ChartParser last() {
        return parsers.get(parsers.size() - 1);
    }
}
