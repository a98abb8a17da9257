package org.catwalk.ide.model;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.catwalk.deduction.trace.Step;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.lesson.CategoryMistakes;
import org.catwalk.text.Prose;

/** Holds a step back until the student has said what category it concludes. */
public final class Prediction {
    private final Session session;
    private final IntConsumer mover;
    private final BooleanProperty active = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<Step>> question = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Prose> reply = new ReadOnlyObjectWrapper<>(Prose.of(""));
    private boolean missed;
    private int asked;
    private int rightAtOnce;

    Prediction(Session session, IntConsumer mover) {
        this.session = session;
        this.mover = mover;
        active.addListener((value, old, now) -> {
            asked = 0;
            rightAtOnce = 0;
            withdraw();
        });
    }

    public BooleanProperty active() {
        return active;
    }

    public ReadOnlyObjectProperty<Optional<Step>> question() {
        return question.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Prose> reply() {
        return reply.getReadOnlyProperty();
    }

    /** Asks about the step and returns true, if it derives a new phrase whose category can be typed. */
    boolean holds(Step step) {
        boolean asks = active.get()
                && step.fate() == Step.Fate.NEW
                && !step.premises().isEmpty()
                && step.constituent()
                        .flatMap(phrase -> canonical(phrase.category()))
                        .isPresent()
                && phrasesOf(step).stream()
                        .noneMatch(premise -> premise.constituent().equals(step.constituent()));
        if (asks && question.get().isEmpty()) {
            missed = false;
            reply.set(Prose.of(""));
            question.set(Optional.of(step));
        }
        return asks;
    }

    /** Returns the phrases that a step is made of, from left to right. It looks through items that are still being built. */
    public static List<Step> phrasesOf(Step step) {
        Set<Step> seen = new LinkedHashSet<>();
        Deque<Step> open = new ArrayDeque<>(step.premises());
        while (!open.isEmpty()) {
            Step next = open.remove();
            if (seen.add(next) && next.constituent().isEmpty()) {
                open.addAll(next.premises());
            }
        }
        return seen.stream()
                .filter(each -> each.constituent().isPresent())
                .sorted(Comparator.comparingInt(
                        each -> each.constituent().orElseThrow().from()))
                .toList();
    }

    void withdraw() {
        question.set(Optional.empty());
        reply.set(Prose.of(""));
    }

    public void answer(String text) {
        question.get().ifPresent(step -> {
            Optional<String> given = canonical(text);
            if (given.equals(canonical(step.constituent().orElseThrow().category()))) {
                settle(step, "Right. ");
            } else {
                missed |= given.isPresent();
                Prose mistake = new CategoryMistakes(
                                session.outcome().get().ifParsed().orElseThrow().parser())
                        .describe(text.strip(), step.constituent().orElseThrow().category());
                reply.set(
                        given.isPresent() ? Prose.of("No, not {}. {}", Prose.formula(text.strip()), mistake) : mistake);
            }
        });
    }

    public void reveal() {
        missed = true;
        question.get().ifPresent(step -> settle(step, ""));
    }

    private void settle(Step step, String verdict) {
        asked++;
        rightAtOnce += missed ? 0 : 1;
        mover.accept(step.number());
        reply.set(Prose.plain(verdict + rightAtOnce + " of " + asked + " at the first try."));
    }

    private Optional<String> canonical(String category) {
        try {
            return session.outcome()
                    .get()
                    .ifParsed()
                    .map(parse -> parse.parser().algorithm().canonical(category));
        } catch (OptionException unreadable) {
            return Optional.empty();
        }
    }
}
