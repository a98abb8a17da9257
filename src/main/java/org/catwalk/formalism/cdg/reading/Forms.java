package org.catwalk.formalism.cdg.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.formalism.cdg.calculus.CalculusRule;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.reading.Pairing.Valency;
import org.catwalk.formalism.cdg.reading.Reduction.Move;
import org.catwalk.source.Origin;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** A proof as the sequence of its forms, from one category for each word down to the goal, C steps included. */
final class Forms {
    /** How much of a long form shows on each side of the place where it changed. */
    private static final int CONTEXT = 8;

    /** A word's category, or else a charged valency. */
    private record Element(int word, String text, @Nullable Valency valency) {}

    private final List<Element> form = new ArrayList<>();
    private final List<Table.Row> rows = new ArrayList<>();

    private Forms() {}

    static Table of(Attachments attachments, Assignment assignment) {
        Forms forms = new Forms();
        List<Entry> entries = assignment.entries();
        for (int word = 0; word < entries.size(); word++) {
            forms.form.add(new Element(word, entries.get(word).written().toString(), null));
        }
        forms.note("", 0, Origin.NONE);
        for (int word : innermostFirst(attachments)) {
            Reduction.of(word, attachments, assignment, entries, false).forEach(forms::apply);
        }
        Pairing.of(entries).links().forEach(link -> forms.discharge());
        return new Table(List.of("", "rule", "form"), forms.rows, List.of());
    }

    /** A loose phrase must be gone before the rules round it apply, and it is narrower than any phrase that holds it. */
    private static List<Integer> innermostFirst(Attachments attachments) {
        List<List<Integer>> phrases = new ArrayList<>();
        for (int top : attachments.tops()) {
            List<Integer> upwards = new ArrayList<>();
            Trees.<Integer, Boolean>fold(top, attachments::dependents, (word, below) -> upwards.add(word));
            phrases.add(upwards);
        }
        return phrases.stream()
                .sorted(Comparator.comparingInt(words -> Collections.max(words) - Collections.min(words)))
                .flatMap(List::stream)
                .toList();
    }

    private int categoryOf(int word) {
        return first(element -> element.word == word && element.valency == null);
    }

    private int first(Predicate<Element> test) {
        return IntStream.range(0, form.size())
                .filter(i -> test.test(form.get(i)))
                .findFirst()
                .orElseThrow();
    }

    private void apply(Move move) {
        for (Valency valency : move.charged()) {
            boolean after = valency.word() == move.word() && valency.atom().opens();
            form.add(
                    categoryOf(valency.word()) + (after ? 1 : 0),
                    new Element(valency.word(), CalculusProof.charged(valency), valency));
        }
        if (move.dependent() >= 0) {
            form.remove(categoryOf(move.dependent()));
        }
        int place = categoryOf(move.word());
        if (move.result().isEmpty()) {
            form.remove(place);
        } else {
            form.set(place, new Element(move.word(), move.result(), null));
        }
        note(move.rule(), place, Origin.ofWords(move.word(), move.word() + 1));
    }

    /** Moves the leftmost closer to its opener by Cˡ, and applies D. */
    private void discharge() {
        int at = first(
                element -> element.valency != null && !element.valency.atom().opens());
        Element closer = form.get(at);
        Atom opener = requireNonNull(closer.valency).atom().partner();
        int to = at;
        while (!Optional.ofNullable(form.get(to - 1).valency).map(Valency::atom).equals(Optional.of(opener))) {
            to--;
        }
        Origin origin = Origin.ofWords(closer.word, closer.word + 1);
        if (to < at) {
            form.add(to, form.remove(at));
            note(CalculusRule.C.title(Side.LEFT), to, origin);
        }
        form.subList(to - 1, to + 1).clear();
        note(CalculusRule.D.title(requireNonNull(opener.arrow()).side()), to - 1, origin);
    }

    private void note(String rule, int place, Origin origin) {
        int from = Math.max(0, Math.min(place - CONTEXT, form.size() - 2 * CONTEXT));
        int to = Math.min(form.size(), from + 2 * CONTEXT);
        String text = form.subList(from, to).stream()
                .map(Element::text)
                .collect(Collectors.joining("  ", from > 0 ? "…  " : "", to < form.size() ? "  …" : ""));
        rows.add(new Table.Row(
                List.of(
                        new Caption(Integer.toString(rows.size()), Ink.NOTE),
                        new Caption(rule, Ink.RULE),
                        new Caption(text, Ink.FORMULA)),
                origin));
    }
}
