package org.catwalk.formalism.cclg.parser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.formalism.cclg.rule.Label;
import org.catwalk.limit.Budget;

/**
 * Foretells how many items a chart will hold. The backbone says which premises will meet at each arc. The chart so far says
 * what share of such meetings gives a new item, and neither a clash nor a repeat.
 */
final class Forecast {
    private static final class Yield {
        int attempts;
        int items;
    }

    private final Map<Arc, Yield> byArc = new HashMap<>();
    private final Map<Label, Yield> byLabel = new HashMap<>();

    void note(Arc arc, boolean isNew) {
        for (Yield tally : List.of(
                byArc.computeIfAbsent(arc, unseen -> new Yield()),
                byLabel.computeIfAbsent(arc.label(), unseen -> new Yield()))) {
            tally.attempts++;
            tally.items += isNew ? 1 : 0;
        }
    }

    /** Only the arcs of whole parses are counted. The result is exact if nothing ever clashes or repeats. */
    double items(Forest<Item> backbone, Budget budget) {
        DoubleAdder total = new DoubleAdder();
        backbone.<Double>fold(
                (item, ways) -> {
                    double meetings = 0;
                    for (Forest.Way<Double> way : ways) {
                        meetings += way.premises().stream().reduce(1.0, (left, right) -> left * right);
                    }
                    // A cap keeps products finite, as infinity times a share of 0 is no number.
                    double items = Math.min(Long.MAX_VALUE, meetings * share(item.arc()));
                    total.add(items);
                    return items;
                },
                budget);
        return total.sum();
    }

    /** An arc that has not been reached is judged by those with its label. If there are none, nothing is expected of it. */
    private double share(Arc arc) {
        Yield tally = byArc.getOrDefault(arc, byLabel.get(arc.label()));
        return tally == null ? 0 : (double) tally.items / tally.attempts;
    }
}
