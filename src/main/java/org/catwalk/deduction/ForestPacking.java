package org.catwalk.deduction;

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
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.limit.Budget;

/** Compares the derivations of a forest without cycles, however many they are, without listing any. */
final class ForestPacking<I> implements Packing<Derivation<I>> {
    static final int MOST_BRANCHINGS = 260;

    /** How many lists of daughters one item may stand for. */
    private static final int MOST_FRINGES = 32;

    private final Forest<I> forest;
    private final Edges edges;
    private final List<Integer> premisesFirst;
    private final Counts counts;
    private final Supplier<int[]> places = new Lazy<>(this::places);

    ForestPacking(Forest<I> forest, List<Integer> premisesFirst, Counts counts) {
        this.forest = forest;
        this.edges = forest.edges();
        this.premisesFirst = premisesFirst;
        this.counts = counts;
    }

    /** An item that is no phrase, such as an active one, hands its daughters on to the item above it. */
    @Override
    public Optional<Set<Branching>> branchings(Budget budget) {
        Set<Branching> branchings = new LinkedHashSet<>();
        Map<Integer, Set<List<Constituent>>> fringes = new HashMap<>();
        for (int item : premisesFirst) {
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
        Edges split = new Edges();
        for (int item : premisesFirst) {
            eachEdge(item, budget, (edge, own) -> {
                boolean here = own.filter(phrase::equals).isPresent();
                choose(split, edge, new int[edges.arity(edge)], 0, here, (premises, has) -> {
                    if (item == forest.root() ? has == present : present || !has) {
                        split.add(
                                half(item, has || item == forest.root()), edges.rule(edge), premises, premises.length);
                    }
                });
            });
        }
        return forest.over(half -> premisesFirst.get(half / 2), split, half(forest.root(), true))
                .derivations(budget);
    }

    /** Halves are numbered afresh, or the numbers would double with each choice. */
    private int half(int item, boolean has) {
        return 2 * places.get()[item] + (has ? 1 : 0);
    }

    private int[] places() {
        int[] all = new int[forest.root() + 1];
        IntStream.range(0, premisesFirst.size()).forEach(place -> all[premisesFirst.get(place)] = place);
        return all;
    }

    /** Each way to take, from the premise at this index on, a half that has derivations. */
    private void choose(
            Edges split, int edge, int[] halves, int index, boolean has, BiConsumer<int[], Boolean> chosen) {
        if (index == halves.length) {
            chosen.accept(halves, has);
            return;
        }
        for (boolean with : new boolean[] {false, true}) {
            halves[index] = half(edges.premise(edge, index), with);
            if (split.newest(halves[index]) != Edges.NONE) {
                choose(split, edge, halves, index + 1, has || with, chosen);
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
