package org.catwalk.formalism.acg.parser.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Table;
import org.catwalk.formalism.acg.parser.shared.Illustrator;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;

/** Puts the steps of {@code chart} into words. */
record EarleyNarrator(Instance instance, List<Clause> clauses) implements Narrator<EarleyItem>, Illustrator {
    @Override
    public Place place(Inference<EarleyItem> inference) {
        EarleyItem item = inference.conclusion();
        return instance.place(item.values, item.clause == null ? Place.Role.COMPLETE : Place.Role.ACTIVE);
    }

    @Override
    public String text(EarleyItem item) {
        Clause clause = item.clause;
        return clause == null
                ? instance.atom(item.predicate.name, item.values)
                : dotted(clause, item.dot, (name, variables) -> instance.atom(name, item.valuesOf(variables)), true);
    }

    @Override
    public String label(EarleyItem item) {
        Clause clause = item.clause;
        if (clause == null) {
            return item.values.length == 2 ? item.predicate.name : text(item);
        }
        return dotted(clause, item.dot, (name, variables) -> name, true);
    }

    /** What lies before the dot has mostly been forgotten, so it shows by name alone. */
    private static String dotted(Clause clause, int dot, BiFunction<String, int[], String> atom, boolean marked) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < clause.body.size(); i++) {
            parts.add(
                    i < dot
                            ? clause.body.get(i).name()
                            : atom.apply(clause.body.get(i).name(), clause.variables[i]));
        }
        if (marked) {
            parts.add(dot, "•");
        }
        return atom.apply(clause.predicate.name, clause.left) + " ← " + String.join(" ", parts);
    }

    @Override
    public Optional<Span> source(Inference<EarleyItem> inference) {
        return clause(inference).entry.source();
    }

    private static Clause clause(Inference<?> inference) {
        return inference.rule() instanceof Finish finish
                ? finish.clause()
                : ((EarleyItem) inference.conclusion()).clause();
    }

    @Override
    public Explanation explanation(Inference<EarleyItem> inference) {
        return new Explanation(inference.rule(), ((ChartRule) inference.rule()).explain(inference, this));
    }

    @Override
    public Optional<String> paper(Inference<EarleyItem> inference) {
        return inference.rule() instanceof Finish finish
                        && finish.clause().isMain
                        && instance.problem().readsWords()
                ? Optional.of(finish.sequent(inference.conclusion(), instance))
                : Optional.empty();
    }

    @Override
    public Optional<Figure> figure(String title, Step step) {
        if (title.equals(FACTS)) {
            return Optional.of(instance.facts());
        }
        Clause current = clause(step.inference());
        List<Table.Row> rows = clauses.stream()
                .map(clause -> Illustrator.row(
                        (clause.equals(current) ? "▶ " : "")
                                + clause.entry.constant().name(),
                        dotted(
                                clause,
                                0,
                                (name, variables) -> instance.atom(name, Illustrator.letters(variables)),
                                false),
                        clause.entry.source().map(Origin::ofSource).orElse(Origin.NONE)))
                .toList();
        return Optional.of(new Table(List.of("entry", "rule"), rows, List.of()));
    }

    @Override
    public Optional<Constituent> constituent(EarleyItem item, Rule rule) {
        if (!(rule instanceof Finish finish) || !finish.clause().isMain) {
            return Optional.empty();
        }
        String constant = finish.clause().entry.constant().name();
        String note =
                item.values.length == 2 && instance.problem().readsWords() ? constant : constant + ", " + text(item);
        return Optional.of(
                instance.place(item.values, Place.Role.COMPLETE) instanceof Place.Cell cell
                        ? new Constituent(cell.from(), cell.to(), item.predicate.name, note)
                        : new Constituent(-1, -1, item.predicate.name, note));
    }
}
