package org.catwalk.formalism.cdg.parser;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Step;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.source.Origin;

/** How the deficits of a step's premises add up, a row for each pair. */
public final class DeficitTable {
    /** One pair's unmatched closers and openers in the left part, 1, and in the right part, 2. */
    record Sum(int pair, int lc1, int rc1, int lc2, int rc2) {
        int met() {
            return Math.min(rc1, lc2);
        }
    }

    private DeficitTable() {}

    /** Nothing if the step has no valencies to account for. */
    public static Optional<Figure> of(Step step) {
        Inference<?> inference = step.inference();
        List<Deficits> parts = (inference.premises().isEmpty() ? List.of(inference.conclusion()) : inference.premises())
                .stream()
                        .map(item -> item instanceof Item.Phrase phrase ? phrase.deficits() : Deficits.NONE)
                        .toList();
        Pairs pairs = ((DependencyNarrator) step.narrator()).pairs();
        List<Table.Row> rows = sums(parts.get(0), parts.size() > 1 ? parts.get(1) : Deficits.NONE).stream()
                .map(sum -> row(pairs.opener(sum.pair), sum))
                .toList();
        List<String> header = List.of("pair", "lc₁ rc₁", "lc₂ rc₂", "meet", "lc rc");
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Table(header, rows, List.of()));
    }

    static Collection<Sum> sums(Deficits left, Deficits right) {
        Map<Integer, Sum> sums = new TreeMap<>();
        for (int row = 0; row < left.size(); row++) {
            sums.put(left.pair(row), new Sum(left.pair(row), left.closers(row), left.openers(row), 0, 0));
        }
        for (int row = 0; row < right.size(); row++) {
            sums.merge(
                    right.pair(row),
                    new Sum(right.pair(row), 0, 0, right.closers(row), right.openers(row)),
                    (first, second) -> new Sum(first.pair, first.lc1, first.rc1, second.lc2, second.rc2));
        }
        return sums.values();
    }

    private static Table.Row row(Atom opener, Sum sum) {
        List<Caption> cells = Stream.of(
                        opener.toString(),
                        sum.lc1 + "  " + sum.rc1,
                        sum.lc2 + "  " + sum.rc2,
                        Integer.toString(sum.met()),
                        (sum.lc1 + sum.lc2 - sum.met()) + "  " + (sum.rc1 + sum.rc2 - sum.met()))
                .map(text -> new Caption(text, Ink.FORMULA))
                .toList();
        return new Table.Row(cells, Origin.NONE);
    }
}
