package org.catwalk.formalism.cdg.parser;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Step;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.formalism.cdg.calculus.Deficits;
import org.catwalk.formalism.cdg.calculus.Pairs;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.source.Origin;

/** Shows how the deficits of a step's premises add up, with a row for each pair. */
public final class DeficitTable {
    private DeficitTable() {}

    /** Returns nothing if the step has no valencies to account for. */
    public static Optional<Figure> of(Step step) {
        Inference<?> inference = step.inference();
        Pairs pairs = ((DependencyNarrator) step.narrator()).valencies().pairs();
        List<Table.Row> rows =
                sums(inference.premises().isEmpty() ? List.of(inference.conclusion()) : inference.premises()).stream()
                        .map(sum -> row(pairs.opener(sum.pair()), sum))
                        .toList();
        List<String> header = List.of("pair", "lc₁ rc₁", "lc₂ rc₂", "meet", "lc rc");
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Table(header, rows, List.of()));
    }

    /** Adds the deficits of one item or two. */
    static Collection<Deficits.Sum> sums(List<?> items) {
        List<Deficits> parts = items.stream()
                .map(item ->
                        item instanceof Item.Phrase phrase ? phrase.balance().deficits() : Deficits.NONE)
                .toList();
        return parts.get(0).sums(parts.size() > 1 ? parts.get(1) : Deficits.NONE);
    }

    private static Table.Row row(Atom opener, Deficits.Sum sum) {
        List<Caption> cells = Stream.of(
                        opener.toString(),
                        sum.lc1() + "  " + sum.rc1(),
                        sum.lc2() + "  " + sum.rc2(),
                        Integer.toString(sum.met()),
                        (sum.lc1() + sum.lc2() - sum.met()) + "  " + (sum.rc1() + sum.rc2() - sum.met()))
                .map(text -> new Caption(text, Ink.FORMULA))
                .toList();
        return new Table.Row(cells, Origin.NONE);
    }
}
