package org.catwalk.formalism.acg.parser.incremental;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Panels;
import org.catwalk.figure.Plot;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.formalism.acg.parser.shared.Illustrator;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.lambda.Symbol;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Puts the steps of {@code incremental} and {@code slides} into words. */
record IncrementalNarrator(Instance instance, boolean asInSlides) implements Narrator<State>, Illustrator {
    private static final int LONGEST = 40;

    @Override
    public Place place(Inference<State> inference) {
        State state = inference.conclusion();
        IntStream positions = state.rule instanceof Shift shift
                ? IntStream.of(
                        shift.placing().tokens().nextSetBit(0),
                        shift.placing().tokens().length())
                : state.rule.subject(state).stream()
                        .flatMap(item -> item.tuple().stream())
                        .mapToInt(position -> position);
        return instance.place(positions.toArray(), Place.Role.ACTIVE);
    }

    @Override
    public String text(State state) {
        if (state.rule instanceof Accept) {
            return instance.showAbstract(state.root().term(state.links()));
        }
        if (state.rule.isLast() && !(state.rule instanceof Reuse)) {
            return "✗";
        }
        return state.open.isEmpty()
                ? "nothing is open"
                : state.open.stream().map(this::signed).collect(Collectors.joining(", "));
    }

    @Override
    public String label(State state) {
        return text(state);
    }

    @Override
    public Optional<String> paper(Inference<State> inference) {
        return asInSlides ? Optional.of(notation(inference.conclusion()).state()) : Optional.empty();
    }

    @Override
    public Optional<Span> source(Inference<State> inference) {
        return inference.rule() instanceof Shift shift ? shift.placing().entry().source() : Optional.empty();
    }

    @Override
    public Explanation explanation(Inference<State> inference) {
        State state = inference.conclusion();
        String substitution = asInSlides && state.rule instanceof Link
                ? notation(state).substitution(state.rule.subject(state).get(0).pole())
                : "";
        return new Explanation(state.rule.title(), state.rule.explain(state, this), substitution);
    }

    @Override
    public String heading(Step step) {
        return step.inference().rule() instanceof Shift shift
                ? shift.title() + " " + shift.placing().entry().constant().name()
                : step.explanation().rule();
    }

    /** Cites the items that the rule of a state was about. */
    Prose[] subject(State state) {
        return state.rule.subject(state).stream()
                .map(item -> Prose.formula(signed(item)))
                .toArray(Prose[]::new);
    }

    @Override
    public Optional<Figure> figure(String title, Step step) {
        State state = (State) step.inference().conclusion();
        SlidesNotation notation = notation(state);
        Map<Pole, String> open = state.open.stream().collect(Collectors.toMap(OpenItem::pole, this::signed));
        Comparator<Pole> bySign = Comparator.comparingInt(pole -> !pole.negative ? 0 : open.containsKey(pole) ? 1 : 2);
        List<Table.Row> rows = (asInSlides
                        ? notation.items().stream()
                        : notation.items().stream().sorted(bySign))
                .map(pole -> new Table.Row(
                        List.of(
                                new Caption(open.getOrDefault(pole, notation.signed(pole)), Ink.RULE),
                                new Caption(Words.cut(notation.term(pole), LONGEST), Ink.FEATURE),
                                new Caption(Words.cut(image(pole, state, notation), LONGEST), Ink.TERM)),
                        Origin.NONE))
                .toList();
        List<String> unread = IntStream.range(0, instance.words().size())
                .filter(i -> !state.read.get(i))
                .mapToObj(instance.words()::get)
                .toList();
        Caption note =
                new Caption(unread.isEmpty() ? "every word is read" : "unread: " + Words.excerpt(unread), Ink.NOTE);
        return Optional.of(new Panels(List.of(
                new Table(List.of("item", "term", "image"), rows, List.of(note)),
                new Plot(
                        instance.words(),
                        "open offers after each word",
                        List.of(new Plot.Series("", state.profile().offers()))))));
    }

    /** Outside the slides, a row of words is written as those words. */
    private String image(Pole pole, State state, SlidesNotation notation) {
        return asInSlides || !pole.negative
                ? notation.image(pole)
                : Presentation.realize(
                        pole.term(state.links()), instance.problem().lexicon(), Symbol::name, "y");
    }

    private SlidesNotation notation(State state) {
        return new SlidesNotation(instance.problem().lexicon(), state);
    }

    private String signed(OpenItem item) {
        return instance.atom(
                item.pole().atom() + (item.negative() ? "⁻" : "⁺"),
                item.tuple().stream().mapToInt(slot -> slot).toArray());
    }
}
