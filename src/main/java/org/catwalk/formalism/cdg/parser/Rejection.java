package org.catwalk.formalism.cdg.parser;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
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
public final class Rejection {
    private static final int MOST_CHOICES = 200;
    private static final int MOST_LISTED = 4;

    private final List<List<Entry>> candidates;
    private final List<String> words;
    private final Atom goal;
    private final Budget budget;

    /** Each word has at least one candidate. */
    public Rejection(List<List<Entry>> candidates, Atom goal, Budget budget) {
        this.candidates = candidates;
        this.words = candidates.stream().map(entries -> entries.get(0).word()).toList();
        this.goal = goal;
        this.budget = budget;
    }

    static Diagnosis diagnose(List<List<Entry>> candidates, Atom goal, Valencies.Demands demands, Budget budget) {
        Rejection rejection = new Rejection(candidates, goal, budget);
        List<Prose> faults = rejection.valencyFaults(demands);
        return faults.isEmpty() ? new Diagnosis(rejection.fragments(), List.of()) : new Diagnosis(List.of(), faults);
    }

    /** Says in one sentence what keeps the sentence from having a reading. */
    public Prose reason(Valencies.Demands demands) {
        if (words.isEmpty()) {
            return Prose.of("A dependency structure needs at least one word.");
        }
        return valencyFaults(demands).stream().findFirst().orElseGet(this::localFault);
    }

    /** Lists the heads that the whole sentence can have, with all its valencies paired. */
    public List<Atom> wholePhrases() {
        return phrases(Valencies.Demands.PAIRED).stream()
                .filter(phrase -> phrase.from() == 0
                        && phrase.to() == words.size()
                        && phrase.balance().isEmpty())
                .filter(phrase ->
                        phrase.state().side() == null && phrase.state().isPlain())
                .flatMap(phrase -> phrase.state().members().stream().map(DependencyCategory::head))
                .distinct()
                .toList();
    }

    private Derivations<Reading> readings(Valencies.Demands demands) {
        Variant variant = demands.paired() ? Variant.cubic(goal, demands) : Variant.unfiltered(goal, demands);
        return new DependencyParser(candidates, variant, budget, Trace.NONE).all();
    }

    private boolean accepts(Valencies.Demands demands) {
        return readings(demands).count().exceeds(BigInteger.ZERO);
    }

    /** Returns nothing if even the local projections fail. */
    private List<Prose> valencyFaults(Valencies.Demands demands) {
        if (demands.isBounded()
                && accepts(new Valencies.Demands(true, Valencies.Demands.ANY_THICKNESS, demands.trees()))) {
            return List.of(
                    Prose.of("The sentence has readings, but each is thicker than " + demands.maxThickness() + "."));
        }
        if (demands.trees() && accepts(Valencies.Demands.PAIRED)) {
            return List.of(Prose.of("The sentence has readings, but none of them is a tree."));
        }
        Derivations<Reading> choices = readings(Valencies.Demands.NONE);
        return IntStream.range(0, MOST_CHOICES)
                .mapToObj(BigInteger::valueOf)
                .takeWhile(choices.count()::exceeds)
                .map(index -> Pairing.of(((StructureReading) choices.get(index, budget)).entries()))
                .min(Comparator.comparingInt(pairing -> pairing.unpaired().size()))
                .map(pairing -> pairing.faults(words))
                .orElse(List.of());
    }

    private List<Item.Phrase> phrases(Valencies.Demands demands) {
        DependencyParser parser =
                new DependencyParser(candidates, Variant.unfiltered(goal, demands), budget, Trace.NONE);
        parser.all();
        return parser.chart().stream()
                .filter(Item.Phrase.class::isInstance)
                .map(Item.Phrase.class::cast)
                .toList();
    }

    private List<Fragment> fragments() {
        return Fragment.cover(phrases(Valencies.Demands.NONE), Item::from, Item::to).stream()
                .map(Rejection::fragment)
                .toList();
    }

    private static Fragment fragment(List<Item.Phrase> cell) {
        boolean finished = !heads(cell).isEmpty();
        List<String> categories = cell.stream()
                .map(Item.Phrase::state)
                .filter(state -> !finished || state.side() == null)
                .flatMap(state -> state.members().stream()
                        .map(member -> finished ? member.head().toString() : member.toString()))
                .distinct()
                .limit(MOST_LISTED)
                .toList();
        return new Fragment(cell.get(0).from(), cell.get(0).to(), categories, finished ? List.of() : needs(cell));
    }

    private static List<Atom> heads(List<Item.Phrase> cell) {
        return cell.stream()
                .filter(phrase -> phrase.state().side() == null)
                .flatMap(phrase -> phrase.state().members().stream().map(DependencyCategory::head))
                .distinct()
                .toList();
    }

    /** Names the nearest arguments that must still be filled. An argument with ? or * is no need. */
    private static List<Prose> needs(List<Item.Phrase> cell) {
        List<Prose> needs = new ArrayList<>();
        for (Side side : Side.values()) {
            List<Prose> sought = cell.stream()
                    .filter(phrase -> phrase.state().side() == side)
                    .flatMap(phrase -> phrase.state().members().stream())
                    .flatMap(member -> member.arguments(side).stream()
                            .filter(argument -> !argument.suffix().isErasable())
                            .limit(1))
                    .map(argument -> argument.slot().toString())
                    .distinct()
                    .limit(2)
                    .map(Prose::oneOf)
                    .toList();
            if (!sought.isEmpty()) {
                needs.add(Prose.of("{} on its " + side.word(), Prose.series(sought, "or")));
            }
        }
        return needs;
    }

    private Prose localFault() {
        List<List<Item.Phrase>> cover = Fragment.cover(phrases(Valencies.Demands.NONE), Item::from, Item::to);
        for (int i = 1; i < cover.size(); i++) {
            List<Item.Phrase> left = cover.get(i - 1);
            List<Item.Phrase> right = cover.get(i);
            Optional<Prose> clash = clash(right, Side.LEFT, left).or(() -> clash(left, Side.RIGHT, right));
            if (clash.isPresent()) {
                return clash.get();
            }
        }
        for (List<Item.Phrase> cell : cover) {
            if (heads(cell).isEmpty()) {
                return Prose.of(
                        "{} still needs {}, and finds none.",
                        words(cell),
                        needs(cell).get(0));
            }
        }
        Prose first = Prose.of(
                "{} is {}",
                words(cover.get(0)),
                Prose.oneOf(heads(cover.get(0)).get(0).toString()));
        return cover.size() == 1
                ? Prose.of("{}, but the goal is {}.", first, Prose.formula(goal.toString()))
                : Prose.of(
                        "{} and {} is {}, but neither has a place left for the other.",
                        first,
                        words(cover.get(1)),
                        Prose.oneOf(heads(cover.get(1)).get(0).toString()));
    }

    private Optional<Prose> clash(List<Item.Phrase> governor, Side side, List<Item.Phrase> dependent) {
        return governor.stream()
                .filter(phrase -> phrase.state().side() == side)
                .flatMap(phrase -> phrase.state().sought())
                .flatMap(sought -> heads(dependent).stream()
                        .filter(head -> head.label().equals(sought.label()) && !sought.fits(head))
                        .map(head -> disagreement(words(governor), sought, side, words(dependent), head)))
                .findFirst();
    }

    /** Says which feature keeps a head from fitting an argument of the same name, with both values. */
    public static Prose disagreement(Prose governor, Atom sought, Side side, Prose dependent, Atom head) {
        String feature = sought.clash(head).orElseThrow();
        return Prose.of(
                "{} needs {} with {} on its " + side.word() + ", but {} has {}.",
                governor,
                Prose.oneOf(sought.name()),
                Prose.formula(feature + "=" + sought.features().get(feature)),
                dependent,
                Prose.formula(feature + "=" + head.features().get(feature)));
    }

    private Prose words(List<Item.Phrase> cell) {
        return Prose.words(words.subList(cell.get(0).from(), cell.get(0).to()));
    }
}
