package org.catwalk.formalism.cdg.parser;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.reading.Pairing;
import org.catwalk.formalism.cdg.reading.StructureReading;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** Says which of the two tests a sentence fails, by parsing it again with less asked of it. */
final class Rejection {
    private static final int MOST_CHOICES = 200;
    private static final int MOST_LISTED = 4;

    private Rejection() {}

    static Diagnosis diagnose(List<List<Entry>> candidates, Variant variant, Budget budget) {
        if (variant.maxThickness() != Variant.ANY_THICKNESS) {
            Variant unbounded = new Variant(variant.goal(), false, true, true, Variant.ANY_THICKNESS);
            if (new DependencyParser(candidates, unbounded, budget, Trace.NONE)
                    .run()
                    .count()
                    .exceeds(BigInteger.ZERO)) {
                return new Diagnosis(
                        List.of(),
                        List.of(Prose.of("The sentence has readings, but each is thicker than " + variant.maxThickness()
                                + ".")));
            }
        }
        DependencyParser local = new DependencyParser(candidates, Variant.local(variant.goal()), budget, Trace.NONE);
        Derivations<Reading> choices = local.run();
        Optional<Pairing> nearest = IntStream.range(0, MOST_CHOICES)
                .mapToObj(BigInteger::valueOf)
                .takeWhile(choices.count()::exceeds)
                .map(index -> Pairing.of(((StructureReading) choices.get(index, budget)).entries()))
                .min(Comparator.comparingInt(pairing -> pairing.unpaired().size()));
        return nearest.map(pairing -> new Diagnosis(List.of(), unpaired(pairing, candidates)))
                .orElseGet(() -> new Diagnosis(fragments(local.chart()), List.of()));
    }

    /** "a det or a mod". */
    static Prose sought(List<State> states) {
        return Prose.series(
                states.stream()
                        .flatMap(State::sought)
                        .distinct()
                        .limit(MOST_LISTED)
                        .map(atom -> Prose.oneOf(atom.toString()))
                        .toList(),
                "or");
    }

    private static List<Prose> unpaired(Pairing pairing, List<List<Entry>> candidates) {
        List<Prose> faults = new ArrayList<>(
                List.of(Prose.of("The local dependencies fit together, but the valencies do not pair.")));
        for (Pairing.Valency valency : pairing.unpaired()) {
            faults.add(Prose.of(
                    "The {} of {} (word " + (valency.word() + 1) + ") finds no {} on its "
                            + (valency.atom().opens() ? "right." : "left."),
                    Prose.formula(valency.atom().toString()),
                    Prose.words(List.of(candidates.get(valency.word()).get(0).word())),
                    Prose.formula(valency.atom().partner().toString())));
        }
        return faults;
    }

    private static List<Fragment> fragments(List<Item> chart) {
        List<Item.Phrase> phrases = chart.stream()
                .filter(Item.Phrase.class::isInstance)
                .map(Item.Phrase.class::cast)
                .toList();
        return Fragment.cover(phrases, Item::from, Item::to).stream()
                .map(Rejection::fragment)
                .toList();
    }

    private static Fragment fragment(List<Item.Phrase> cell) {
        List<String> categories = cell.stream()
                .map(Item.Phrase::state)
                .flatMap(state -> state.members().stream()
                        .map(member -> state.side() == null ? member.head().toString() : member.toString()))
                .distinct()
                .limit(MOST_LISTED)
                .toList();
        List<Prose> needs = new ArrayList<>();
        for (Side side : Side.values()) {
            List<State> seeking = cell.stream()
                    .map(Item.Phrase::state)
                    .filter(state -> state.side() == side)
                    .toList();
            if (!seeking.isEmpty()) {
                needs.add(Prose.of("{} on its " + side.word(), sought(seeking)));
            }
        }
        return new Fragment(cell.get(0).from(), cell.get(0).to(), categories, needs);
    }
}
