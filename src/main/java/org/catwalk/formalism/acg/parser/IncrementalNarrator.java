package org.catwalk.formalism.acg.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.deduction.Explanation;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Narrator;
import org.catwalk.deduction.Place;
import org.catwalk.deduction.Step;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Panels;
import org.catwalk.figure.Plot;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.formalism.acg.parser.IncrementalParser.State;
import org.catwalk.formalism.acg.parser.Pole.Open;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Puts the steps of {@code incremental} into words. */
record IncrementalNarrator(Task task) implements Narrator<State>, Illustrator {
    private static final int LONGEST = 36;

    @Override
    public Place place(Inference<State> inference) {
        State state = inference.conclusion();
        Placing shifted = state.shifted;
        IntStream positions = shifted != null
                ? IntStream.of(shifted.tokens().nextSetBit(0), shifted.tokens().length())
                : state.subject.stream().flatMap(item -> item.tuple().stream()).mapToInt(position -> position);
        return task.place(positions.toArray(), Place.Role.ACTIVE);
    }

    @Override
    public String text(State state) {
        return switch (state.action) {
            case DEAD, BOUND, FAIL -> "✗";
            case ACCEPT -> term(state.root, state);
            default ->
                state.open.isEmpty()
                        ? "nothing is open"
                        : state.open.stream().map(this::signed).collect(Collectors.joining(", "));
        };
    }

    @Override
    public String label(State state) {
        return text(state);
    }

    @Override
    public Optional<Span> source(Inference<State> inference) {
        return Optional.ofNullable(inference.conclusion().shifted)
                .flatMap(placing -> placing.entry().source());
    }

    @Override
    public Explanation explanation(Inference<State> inference) {
        State state = inference.conclusion();
        Prose[] about =
                state.subject.stream().map(item -> Prose.formula(signed(item))).toArray(Prose[]::new);
        return new Explanation(
                state.action,
                switch (state.action) {
                    case START -> Prose.of("Before any word is read, only {} is wanted.", Prose.formula(text(state)));
                    case DEAD -> Prose.of("Nothing that is open or still unread could meet {}.", about);
                    case LINK -> Prose.of("{} is wanted and {} is on offer, so they are linked.", about);
                    case DECLINE ->
                        Prose.of("This time {} and {} are never linked, in case each belongs with another.", about);
                    case BOUND ->
                        Prose.of("More than " + Words.count(task.problem.maxComplexity(), "item")
                                + " would be on offer at once.");
                    case SHIFT -> shift(requireNonNull(state.shifted));
                    case ACCEPT ->
                        Prose.of(
                                "Every word is read and nothing is open, so {} is a reading.",
                                Prose.formula(text(state)));
                    case FAIL -> Prose.of("No word can be read now, and what has been built is no reading.");
                });
    }

    @Override
    public Optional<Figure> figure(String title, Step step) {
        State state = (State) step.inference().conclusion();
        List<Table.Row> rows = new ArrayList<>();
        state.open.stream()
                .sorted(Comparator.comparing(item -> item.pole().negative))
                .forEach(item -> rows.add(row(signed(item), item.pole(), state)));
        state.links.values().forEach(offer -> rows.add(row(offer.head.type().result() + "°", offer, state)));
        List<String> unread = IntStream.range(0, task.words.size())
                .filter(i -> !state.read.get(i))
                .mapToObj(task.words::get)
                .toList();
        Caption note =
                new Caption(unread.isEmpty() ? "every word is read" : "unread: " + Words.excerpt(unread), Ink.NOTE);
        return Optional.of(new Panels(List.of(
                new Table(List.of("item", "term", "image"), rows, List.of(note)),
                new Plot(task.words, "open offers after each word", List.of(new Plot.Series("", state.offers))))));
    }

    private Prose shift(Placing placing) {
        return Prose.of(
                "{} is read as {}, which brings an item for each atom of {}.",
                Prose.words(placing.tokens().stream().mapToObj(task.words::get).toList()),
                Prose.formula(placing.entry().constant().name()),
                Prose.formula(placing.entry().constant().type().toString()));
    }

    private Table.Row row(String item, Pole pole, State state) {
        String image = Presentation.realize(pole.term(state.links), task.problem.lexicon(), Symbol::name, "y");
        return new Table.Row(
                List.of(
                        new Caption(item, Ink.RULE),
                        new Caption(Words.cut(term(pole, state), LONGEST), Ink.FEATURE),
                        new Caption(Words.cut(image, LONGEST), Ink.TERM)),
                Origin.NONE);
    }

    private String term(Pole pole, State state) {
        return task.showAbstract(pole.term(state.links));
    }

    private String signed(Open item) {
        return task.atom(
                item.pole().head.type().result() + (item.pole().negative ? "⁻" : "⁺"),
                item.tuple().stream().mapToInt(slot -> slot).toArray());
    }
}
