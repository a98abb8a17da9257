package org.catwalk.formalism.ccg.parser;

import java.util.function.ToLongFunction;
import org.catwalk.deduction.AStar;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/** Finds the readings of the highest scores, either in the whole chart or by A*, which fills only as much as it must. */
final class BestSearch implements Search {
    private final CcgParser parser;
    private final CcgChart chart;
    private final int most;
    private final Budget budget;
    private final @Nullable AStar<Item> aStar;

    BestSearch(CcgParser parser, CcgChart chart, int most, Budget budget) {
        this.parser = parser;
        this.chart = chart;
        this.most = most;
        this.budget = budget;
        this.aStar = parser.isAStar()
                ? new AStar<>(chart.deduction, outside(chart.tokens), chart::isGoal, chart::goalScore)
                : null;
    }

    /** No rule's weight is above 0, so the words outside an item add at most the weights of their best entries. */
    private static ToLongFunction<Item> outside(Tokens tokens) {
        int length = tokens.size();
        long[] upTo = new long[length + 1];
        for (int i = 0; i < length; i++) {
            upTo[i + 1] = upTo[i]
                    + tokens.entries().get(i).stream()
                            .mapToLong(Entry::weight)
                            .max()
                            .orElse(0);
        }
        return item -> upTo[item.from()] + upTo[length] - upTo[item.to()];
    }

    @Override
    public Derivations<Reading> run() {
        if (aStar != null) {
            if (parser.readsTerms()) {
                aStar.distinct(CcgChart.sameTerm(budget));
            }
            chart.lookUp();
            return readings(aStar.run(most, chart::take, budget));
        }
        Forest<Item> forest = chart.fill().forest();
        return readings(
                parser.readsTerms() && !Plainness.holds(chart, forest, budget)
                        ? forest.best(most, CcgChart.sameTerm(budget), budget)
                        : forest.bestFirst().derivations(budget));
    }

    /** Until the chart is full, only A* can be certain of a reading's place. */
    @Override
    public Derivations<Reading> salvage() {
        return aStar == null ? Derivations.none(new Count.Unknown(0)) : readings(aStar.certain(budget));
    }

    private Derivations<Reading> readings(Derivations<Derivation<Item>> best) {
        Derivations<Tree> trees = best.map(CcgChart::tree);
        return parser.readings(
                trees.packing().isPresent()
                        ? trees
                        : trees.comparedBy(
                                tree -> tree.branchings(parser.calculus().lexicon())),
                chart);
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
