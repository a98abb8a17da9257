package org.catwalk.formalism.cdg.advice;

import static org.catwalk.text.Prose.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.calculus.CalculusRule;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.parser.Rejection;
import org.catwalk.formalism.cdg.reading.Pairing;
import org.catwalk.formalism.cdg.reading.StructureReading;
import org.catwalk.source.SourceText;
import org.catwalk.text.Prose;

/** Compares one entry with what the meant structure asks of its word, and says what was wanted and what was found. */
final class Mismatch {
    private final StructureReading meant;
    private final int word;
    private final Entry entry;
    private final Prose quoted;
    private final List<Prose> faults = new ArrayList<>();

    private Mismatch(Situation situation, StructureReading meant, int word, Entry entry) {
        this.meant = meant;
        this.word = word;
        this.entry = entry;
        this.quoted = Situation.quote(entry.word());
        valencies(situation.words);
        for (Side side : Side.values()) {
            leftOver(side);
        }
        head(situation.goal);
        for (Side side : Side.values()) {
            unmet(side);
        }
        for (Side side : Side.values()) {
            orderAndFeatures(side);
        }
    }

    /** Looks at the edited word first, and speaks of a blamed entry if it has one. */
    static Optional<Prose> find(Situation situation, StructureReading meant, String edited, Predicate<Entry> blamed) {
        return IntStream.range(0, situation.words.size())
                .boxed()
                .sorted(Comparator.comparing(word -> !situation.words.get(word).equals(edited)))
                .flatMap(word -> {
                    List<Mismatch> all = situation.entries.get(word).stream()
                            .map(entry -> new Mismatch(situation, meant, word, entry))
                            .toList();
                    boolean several = all.stream()
                                    .map(one -> one.entry.offer().span())
                                    .distinct()
                                    .count()
                            > 1;
                    return all.stream().anyMatch(one -> one.faults.isEmpty())
                            ? Stream.empty()
                            : all.stream()
                                    .min(Comparator.<Mismatch, Boolean>comparing(one -> !blamed.test(one.entry))
                                            .thenComparing(one -> one.faults.size()))
                                    .map(one -> several ? one.qualified(situation.source) : one.faults.get(0))
                                    .stream();
                })
                .findFirst();
    }

    /** The word has other entries, so the first fault must say of which one it is true. */
    private Prose qualified(SourceText source) {
        List<Prose.Part> parts = new ArrayList<>(faults.get(0).parts());
        Prose.Part first = parts.get(0);
        if (first.kind() == Prose.Kind.PLAIN) {
            parts.set(0, new Prose.Part(first.kind(), first.text().toLowerCase(Locale.ROOT)));
        }
        Prose category = formula(source.text(entry.offer().span()));
        return quoted.parts().contains(first)
                ? Prose.of("As {}, {}", category, new Prose(parts))
                : Prose.of("With {} as {}, {}", quoted, category, new Prose(parts));
    }

    private Atom headOf(int other) {
        return meant.entries().get(other).normal().head();
    }

    private void valencies(List<String> words) {
        if (!entry.normal()
                .potential()
                .equals(meant.entries().get(word).normal().potential())) {
            List<Entry> entries = new ArrayList<>(meant.entries());
            entries.set(word, entry);
            Pairing pairing = Pairing.of(entries);
            int own = Math.max(
                    0,
                    pairing.unpaired().stream()
                            .map(Pairing.Valency::word)
                            .toList()
                            .indexOf(word));
            pairing.faults(words).stream().skip(own).limit(1).forEach(faults::add);
        }
    }

    private void head(Atom goal) {
        Atom own = entry.normal().head();
        if (word == meant.root() && !goal.fits(own)) {
            faults.add(Prose.of(
                    "{} is {}, but the goal is {}.", quoted, Prose.oneOf(own.toString()), formula(goal.toString())));
        }
        for (int governor = 0; governor < meant.entries().size(); governor++) {
            Side side = word < governor ? Side.LEFT : Side.RIGHT;
            if (meant.dependents(governor, side).contains(word)
                    && !meant.argumentOf(governor, word).takes(own)) {
                faults.add(refusal(
                        Situation.quote(meant.entries().get(governor).word()),
                        meant.argumentOf(governor, word),
                        side,
                        meant.phrase(word),
                        own));
            }
        }
    }

    private static Prose refusal(Prose governor, Argument argument, Side side, Prose dependent, Atom head) {
        return argument.alternatives().stream()
                .filter(sought -> sought.label().equals(head.label()))
                .findFirst()
                .map(sought -> Rejection.disagreement(governor, sought, side, dependent, head))
                .orElseGet(() -> Prose.of(
                        (argument.suffix().isErasable() ? "{} has a place for {}" : "{} needs {}") + " on its "
                                + side.word() + ", but {} is {}.",
                        governor,
                        Prose.oneOf(names(argument)),
                        dependent,
                        Prose.oneOf(head.label())));
    }

    private static String names(Argument argument) {
        return argument.alternatives().size() == 1
                ? argument.alternatives().get(0).label()
                : argument.slot().toString();
    }

    private static boolean hasLabel(Argument argument, Atom head) {
        return argument.alternatives().stream().anyMatch(atom -> atom.label().equals(head.label()));
    }

    private List<Argument> placesFor(Atom head, Side side) {
        return entry.normal().arguments(side).stream()
                .filter(argument -> hasLabel(argument, head))
                .toList();
    }

    private long takers(Argument argument, Side side) {
        return meant.dependents(word, side).stream()
                .filter(dependent -> hasLabel(argument, headOf(dependent)))
                .count();
    }

    private void leftOver(Side side) {
        Map<String, Integer> counts = new HashMap<>();
        for (int dependent : meant.dependents(word, side)) {
            Atom head = headOf(dependent);
            List<Argument> places = placesFor(head, side);
            if (counts.merge(head.label(), 1, Integer::sum) > places.size()
                    && places.stream().noneMatch(place -> place.suffix().repeats())) {
                faults.add(leftOver(side, meant.phrase(dependent), head, places.size()));
            }
        }
    }

    private Prose leftOver(Side side, Prose phrase, Atom head, int places) {
        Prose name = formula(head.label());
        List<Argument> opposite = placesFor(head, side.other());
        if (!opposite.isEmpty() && takers(opposite.get(0), side.other()) < opposite.size()) {
            return Prose.of(
                    "{} takes " + (opposite.size() == 1 ? "its" : "another") + " {} on the "
                            + side.other().word() + ", but {} is on its " + side.word() + ".",
                    quoted,
                    name,
                    phrase);
        }
        return entry.normal().arguments(side).stream()
                .filter(argument -> !argument.suffix().isErasable() && takers(argument, side) == 0)
                .findFirst()
                .map(argument -> refusal(quoted, argument, side, phrase, head))
                .orElseGet(() -> Prose.of(
                        "{} takes " + (places == 0 ? "no" : places == 1 ? "only one" : "only " + places) + " {} on its "
                                + side.word() + ", so {} is left over.",
                        quoted,
                        name,
                        phrase));
    }

    private void unmet(Side side) {
        Map<String, Integer> counts = new HashMap<>();
        for (Argument argument : entry.normal().arguments(side)) {
            long found = takers(argument, side);
            if (!argument.suffix().isErasable() && counts.merge(names(argument), 1, Integer::sum) > found) {
                faults.add(Prose.of(
                        "{} needs {} on its " + side.word() + ", and finds none.",
                        quoted,
                        found == 0 ? Prose.oneOf(names(argument)) : Prose.of("another {}", formula(names(argument)))));
            }
        }
    }

    private void orderAndFeatures(Side side) {
        List<Integer> dependents = meant.dependents(word, side);
        if (takesAll(side, Argument::takes)) {
            return;
        }
        if (takesAll(side, Mismatch::hasLabel)) {
            dependents.forEach(dependent -> placesFor(headOf(dependent), side).stream()
                    .filter(place -> !place.takes(headOf(dependent)))
                    .limit(1)
                    .forEach(place ->
                            faults.add(refusal(quoted, place, side, meant.phrase(dependent), headOf(dependent)))));
        } else if (faults.isEmpty()) {
            faults.add(Prose.of(
                    "{} takes {} on its " + side.word() + ", from the nearest outwards, but finds {}.",
                    quoted,
                    inTurn(entry.normal().arguments(side).stream()
                            .filter(argument -> takers(argument, side) > 0)
                            .map(Mismatch::names)),
                    inTurn(dependents.stream()
                            .map(dependent -> headOf(dependent).label()))));
        }
    }

    private static Prose inTurn(Stream<String> names) {
        return Prose.series(names.map(Prose::formula).toList(), "and then");
    }

    private boolean takesAll(Side side, BiPredicate<Argument, Atom> fits) {
        Set<DependencyCategory> rests = Set.of(entry.normal());
        for (int dependent : meant.dependents(word, side)) {
            rests = rests.stream()
                    .flatMap(rest -> IntStream.range(0, Argument.reach(rest.arguments(side)))
                            .filter(i -> fits.test(rest.arguments(side).get(i), headOf(dependent)))
                            .mapToObj(i -> CalculusRule.take(rest, side, i)))
                    .collect(Collectors.toSet());
        }
        return rests.stream().anyMatch(rest -> CalculusRule.erases(rest.arguments(side)));
    }
}
