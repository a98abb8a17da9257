package org.catwalk.deduction.forest;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Branching;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.listing.Packing;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.limit.Budget;

/** Compares the derivations of a forest without cycles, however many they are, without listing any. */
final class ForestPacking<I> implements Packing<Derivation<I>> {

    /** How many lists of daughters one item may stand for. */
    private static final int MOST_FRINGES = 32;

    private final Forest<I> forest;
    private final Edges edges;
    private final Counts counts;

    ForestPacking(Forest<I> forest, Counts counts) {
        this.forest = forest;
        this.edges = forest.edges();
        this.counts = counts;
    }

    /** An item that is no phrase, such as an active one, hands its daughters on to the item above it. */
    @Override
    public Optional<Set<Branching>> branchings(Budget budget) {
        Set<Branching> branchings = new LinkedHashSet<>();
        Map<Integer, Set<List<Constituent>>> fringes = new HashMap<>();
        for (int item : forest.reachable(budget).items()) {
            Set<List<Constituent>> own = new LinkedHashSet<>();
            eachEdge(item, budget, (edge, phrase) -> {
                for (List<Constituent> daughters : daughters(edge, fringes)) {
                    phrase.filter(mother -> !daughters.equals(List.of(mother)))
                            .ifPresent(mother -> branchings.add(new Branching(mother, daughters)));
                    own.add(phrase.map(List::of).orElse(daughters));
                }
            });
            fringes.put(item, own);
            if (branchings.size() > MOST_BRANCHINGS || own.size() > MOST_FRINGES) {
                return Optional.empty();
            }
        }
        return Optional.of(branchings);
    }

    private List<List<Constituent>> daughters(int edge, Map<Integer, Set<List<Constituent>>> fringes) {
        List<List<Constituent>> lists = List.of(List.of());
        for (int i = 0; i < edges.arity(edge); i++) {
            Set<List<Constituent>> next = requireNonNull(fringes.get(edges.premise(edge, i)));
            lists = lists.stream()
                    .flatMap(first -> next.stream()
                            .map(second -> Stream.concat(first.stream(), second.stream())
                                    .sorted(Comparator.comparingInt(Constituent::from))
                                    .toList()))
                    .toList();
        }
        return lists;
    }

    /** Inside times outside counts occurrences, of which a reading may have several. So it only picks the candidates. */
    @Override
    public List<Distinction> distinctions(int most, Budget budget) {
        BigInteger total = counts.of(forest.root());
        BigInteger[] outside = new BigInteger[forest.root() + 1];
        Arrays.fill(outside, BigInteger.ZERO);
        outside[forest.root()] = BigInteger.ONE;
        Map<Constituent, BigInteger> occurrences = new LinkedHashMap<>();
        List<Integer> premisesFirst = forest.reachable(budget).items();
        for (int k = premisesFirst.size() - 1; k >= 0; k--) {
            int item = premisesFirst.get(k);
            eachEdge(item, budget, (edge, phrase) -> {
                BigInteger through = outside[item].multiply(counts.through(edge));
                phrase.ifPresent(own -> occurrences.merge(own, through, BigInteger::add));
                for (int i = 0; i < edges.arity(edge); i++) {
                    int premise = edges.premise(edge, i);
                    outside[premise] = outside[premise].add(through.divide(counts.of(premise)));
                }
            });
        }
        return Packing.byBalance(occurrences, total)
                .map(phrase -> new Distinction(
                        phrase,
                        total.subtract(
                                ((Count.Finite) narrowed(phrase, false, budget).count()).value())))
                .filter(distinction -> !distinction.readings().equals(total))
                .limit(most)
                .toList();
    }

    /** Each item is split in two: its derivations that lack the phrase, and those that have it. */
    @Override
    public Derivations<Derivation<I>> narrowed(Constituent phrase, boolean present, Budget budget) {
        List<Integer> premisesFirst = forest.reachable(budget).items();
        int[] places = new int[forest.root() + 1];
        IntStream.range(0, premisesFirst.size()).forEach(place -> places[premisesFirst.get(place)] = place);
        Edges split = new Edges();
        for (int item : premisesFirst) {
            eachEdge(item, budget, (edge, own) -> {
                boolean here = own.filter(phrase::equals).isPresent();
                choose(split, places, edge, new int[edges.arity(edge)], 0, here, (premises, has) -> {
                    if (item == forest.root() ? has == present : present || !has) {
                        split.add(
                                half(places, item, has || item == forest.root()),
                                edges.rule(edge),
                                premises,
                                premises.length);
                    }
                });
            });
        }
        return forest.over(half -> premisesFirst.get(half / 2), split, half(places, forest.root(), true))
                .derivations(budget);
    }

    /** Halves are numbered afresh, or the numbers would double with each choice. */
    private static int half(int[] places, int item, boolean has) {
        return 2 * places[item] + (has ? 1 : 0);
    }

    /** Each way to take, from the premise at this index on, a half that has derivations. */
    private void choose(
            Edges split,
            int[] places,
            int edge,
            int[] halves,
            int index,
            boolean has,
            BiConsumer<int[], Boolean> chosen) {
        if (index == halves.length) {
            chosen.accept(halves, has);
            return;
        }
        for (boolean with : new boolean[] {false, true}) {
            halves[index] = half(places, edges.premise(edge, index), with);
            if (split.newest(halves[index]) != Edges.NONE) {
                choose(split, places, edge, halves, index + 1, has || with, chosen);
            }
        }
    }

    private void eachEdge(int item, Budget budget, BiConsumer<Integer, Optional<Constituent>> visitor) {
        Map<Rule, Optional<Constituent>> phrases = new HashMap<>();
        for (int edge : edges.oldestFirst(item)) {
            budget.tick();
            visitor.accept(edge, phrases.computeIfAbsent(edges.rule(edge), rule -> forest.constituent(item, rule)));
        }
    }
}
