package org.catwalk.formalism.cdg.parser;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.formalism.cdg.calculus.Deficits;
import org.catwalk.formalism.cdg.calculus.Pairs;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.source.Origin;

/** Shows how the deficits of a step's premises add up, for each pair. */
public final class DeficitTable {
    private DeficitTable() {}

    /** Returns nothing if the step has no valencies to account for. */
    public static Optional<Figure> of(Step step) {
        Inference<?> inference = step.inference();
        Pairs pairs = ((DependencyNarrator) step.narrator()).valencies().pairs();
        List<Table.Row> rows =
                sums(inference.premises().isEmpty() ? List.of(inference.conclusion()) : inference.premises()).stream()
                        .flatMap(sum -> rows(
                                pairs.opener(sum.pair()),
                                sum,
                                inference.premises().size()))
                        .toList();
        List<String> header = List.of("pair", "lc", "rc");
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

    /** The panel is narrow, so each pair has its working one line below another. */
    private static Stream<Table.Row> rows(Atom opener, Deficits.Sum sum, int premises) {
        Table.Row title = new Table.Row(
                List.of(new Caption(opener.toString(), Ink.RULE), new Caption("", Ink.NOTE), new Caption("", Ink.NOTE)),
                Origin.NONE);
        Table.Row whole = row(
                premises < 2 ? "this item" : "together",
                sum.lc1() + sum.lc2() - sum.met(),
                sum.rc1() + sum.rc2() - sum.met());
        return premises < 2
                ? Stream.of(title, whole)
                : Stream.of(
                        title,
                        row("left", sum.lc1(), sum.rc1()),
                        row("right", sum.lc2(), sum.rc2()),
                        row("meet", -sum.met(), -sum.met()),
                        whole);
    }

    private static Table.Row row(String title, int closers, int openers) {
        return new Table.Row(List.of(new Caption(title, Ink.NOTE), number(closers), number(openers)), Origin.NONE);
    }

    private static Caption number(int count) {
        return new Caption((count < 0 ? "−" : "") + Math.abs(count), Ink.FORMULA);
    }
}
