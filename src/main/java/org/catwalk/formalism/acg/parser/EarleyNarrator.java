package org.catwalk.formalism.acg.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.catwalk.deduction.Constituent;
import org.catwalk.deduction.Explanation;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Narrator;
import org.catwalk.deduction.Place;
import org.catwalk.deduction.Rule;
import org.catwalk.deduction.Step;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Table;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Puts the steps of {@code chart} into words. */
record EarleyNarrator(Task task, List<Clause> clauses) implements Narrator<EarleyItem>, Illustrator {
    @Override
    public Place place(Inference<EarleyItem> inference) {
        EarleyItem item = inference.conclusion();
        return task.place(item.values, item.clause == null ? Place.Role.COMPLETE : Place.Role.ACTIVE);
    }

    @Override
    public String text(EarleyItem item) {
        Clause clause = item.clause;
        return clause == null
                ? task.atom(item.predicate.name, item.values)
                : dotted(clause, item.dot, (name, variables) -> task.atom(name, item.valuesOf(variables)), true);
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
        return clause(inference).flatMap(clause -> clause.entry.source());
    }

    private static Optional<Clause> clause(Inference<?> inference) {
        return inference.rule() instanceof Clause clause
                ? Optional.of(clause)
                : Optional.ofNullable(((EarleyItem) inference.conclusion()).clause);
    }

    @Override
    public Explanation explanation(Inference<EarleyItem> inference) {
        Clause clause = clause(inference).orElseThrow();
        EarleyItem item = inference.conclusion();
        Prose constant = Prose.formula(clause.entry.constant().name());
        if (!(inference.rule() instanceof EarleyParser.Move move)) {
            return new Explanation(
                    inference.rule(),
                    Prose.of(
                            "All that this rule of {} needs is there, so {} is found.",
                            constant,
                            Prose.formula(text(item))));
        }
        Prose sought = Prose.oneOf(clause.predicate.name);
        return new Explanation(
                move,
                switch (move) {
                    case INIT -> Prose.of("The whole input must be {}, and {} could make one.", sought, constant);
                    case PREDICT ->
                        Prose.of(
                                "At position " + item.values[clause.target()] + " {} is sought, and {} could make one.",
                                sought,
                                constant);
                    case GUESS ->
                        Prose.of("Nothing tells {} where its next piece lies, so each position is tried.", constant);
                    case SCAN ->
                        Prose.of(
                                "{} needs {} here, and the input has it.",
                                constant,
                                Prose.words(
                                        List.of(clause.body.get(item.dot - 1).name())));
                    case COMPLETE ->
                        Prose.of(
                                "{} needs {} here, and {} has been found.",
                                constant,
                                Prose.oneOf(clause.body.get(item.dot - 1).name()),
                                Prose.formula(text(inference.premises().get(1))));
                });
    }

    @Override
    public Optional<Figure> figure(String title, Step step) {
        if (title.equals(FACTS)) {
            return Optional.of(task.facts());
        }
        Optional<Clause> current = clause(step.inference());
        List<Table.Row> rows = clauses.stream()
                .map(clause -> Illustrator.row(
                        (current.filter(clause::equals).isPresent() ? "▶ " : "")
                                + clause.entry.constant().name(),
                        dotted(clause, 0, (name, variables) -> task.atom(name, Illustrator.letters(variables)), false),
                        clause.entry.source().map(Origin::ofSource).orElse(Origin.NONE)))
                .toList();
        return Optional.of(new Table(List.of("entry", "rule"), rows, List.of()));
    }

    @Override
    public Optional<Constituent> constituent(EarleyItem item, Rule rule) {
        if (!(rule instanceof Clause clause) || !clause.isMain) {
            return Optional.empty();
        }
        String constant = clause.entry.constant().name();
        String note = item.values.length == 2 && task.problem.readsWords() ? constant : constant + ", " + text(item);
        return Optional.of(
                task.place(item.values, Place.Role.COMPLETE) instanceof Place.Cell cell
                        ? new Constituent(cell.from(), cell.to(), item.predicate.name, note)
                        : new Constituent(-1, -1, item.predicate.name, note));
    }
}
