package org.catwalk.deduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.listing.Branching;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.listing.Packing;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.limit.Budget;
import org.junit.jupiter.api.Test;

/** Holds the chart, the counts and the listings to a naive enumeration, on seeded random deduction systems. */
class ForestTest {
    private static final Budget ANY = Budget.unlimited();

    private static Stream<Hypergraph> graphs(boolean cycles) {
        Random random = new Random(14);
        return IntStream.range(0, 150).mapToObj(round -> Hypergraph.random(random, cycles));
    }

    private static List<String> texts(int most, Derivations<Derivation<Integer>> all) {
        return Hypergraph.first(most, all).stream().map(Hypergraph::text).toList();
    }

    private static List<String> naive(Hypergraph graph, int largest) {
        return graph.naive(-1000, largest).stream().map(Hypergraph.Tree::text).toList();
    }

    private static int size(String text) {
        return (int) text.chars().filter(c -> c == 'r').count();
    }

    @Test
    void eachDerivationHasOneIndexAndItsScore() {
        graphs(false).forEach(graph -> {
            Derivations<Derivation<Integer>> all = graph.forest().derivations(ANY);
            int count = naive(graph, 1000).size();
            assertThat(all.count()).isEqualTo(Examples.exactly(count));
            assertThat(Hypergraph.first(1000, all).stream()
                            .map(one -> Hypergraph.text(one) + one.score())
                            .sorted()
                            .toList())
                    .isEqualTo(graph.naive(-1000, 1000).stream()
                            .map(tree -> tree.text() + tree.score())
                            .sorted()
                            .toList());
            assertThatThrownBy(() -> all.get(BigInteger.valueOf(count), ANY))
                    .isInstanceOf(NoSuchElementException.class);
            assertThatThrownBy(() -> all.get(BigInteger.valueOf(-1), ANY)).isInstanceOf(NoSuchElementException.class);
        });
    }

    @Test
    void endlesslyManyDerivationsComeSmallestFirst() {
        assertThat(graphs(true)
                        .filter(graph -> graph.forest().derivations(ANY).count() instanceof Count.Infinite)
                        .toList())
                .hasSizeGreaterThan(30)
                .allSatisfy(graph -> {
                    List<String> small = naive(graph, 7);
                    List<String> found = texts(small.size() + 1, graph.forest().derivations(ANY));
                    assertThat(found.stream().map(ForestTest::size).toList())
                            .isSorted()
                            .last()
                            .matches(size -> size > 7);
                    assertThat(found.subList(0, small.size()).stream().sorted().toList())
                            .isEqualTo(small.stream().sorted().toList());
                });
    }

    @Test
    void aFoldCountsAsTheForestDoes() {
        graphs(false)
                .forEach(graph -> assertThat(graph
                                .forest()
                                .<Integer>fold(
                                        (item, ways) -> ways.stream()
                                                .mapToInt(way ->
                                                        way.premises().stream().reduce(1, (a, b) -> a * b))
                                                .sum(),
                                        ANY)
                                .stream()
                                .mapToInt(Integer::intValue)
                                .sum())
                        .isEqualTo(naive(graph, 1000).size()));
    }

    @Test
    void aWitnessUsesOnlyTrustedRulesAndExistsWheneverItCan() {
        Predicate<Rule> trusted = rule -> rule instanceof Hypergraph.Link link && link.number() != 1;
        Set<Integer> seen = new HashSet<>();
        graphs(false).forEach(graph -> {
            List<String> all = naive(graph, 1000);
            List<String> clean =
                    all.stream().filter(text -> !text.contains("r1[")).toList();
            Derivations<Derivation<Integer>> witness = graph.forest().witness(trusted, ANY);
            assertThat(witness.count()).isEqualTo(new Count.Unknown(Math.min(1, clean.size())));
            assertThat(clean).containsAll(texts(9, witness));
            assertThat(graph.forest().uses(rule -> rule.title().equals("r1"), ANY))
                    .isEqualTo(clean.size() < all.size());
            seen.add(Math.min(1, clean.size()));
        });
        assertThat(seen).containsExactlyInAnyOrder(0, 1);
    }

    @Test
    void anEmptyForestHasNoWitness() {
        Forest<Integer> empty = new Hypergraph(1, List.of(new Hypergraph.Link(0, 0, List.of(), 0)), Map.of()).forest();
        assertThat(empty.witness(rule -> true, ANY).count()).isEqualTo(new Count.Unknown(0));
    }

    /** The packed forest must say of all its derivations what listing them says. */
    @Test
    void packingAndListingTellDerivationsApartAlike() {
        List<Constituent> asked = new ArrayList<>();
        graphs(false).limit(60).forEach(graph -> {
            Derivations<Derivation<Integer>> all = graph.forest().derivations(ANY);
            Packing<Derivation<Integer>> packed = all.packing().orElseThrow();
            Packing<Derivation<Integer>> listed =
                    all.comparedBy(one -> one.branchings(graph)).packing().orElseThrow();
            assertThat(listed.sample()).isEmpty();
            assertThat(listed.distinctions(99, ANY)).containsAll(packed.distinctions(99, ANY));
            for (Packing.Distinction distinction : listed.distinctions(2, ANY)) {
                String rule = distinction.phrase().category() + "[";
                asked.add(distinction.phrase());
                for (boolean present : List.of(true, false)) {
                    List<String> expected = naive(graph, 1000).stream()
                            .filter(text -> text.contains(rule) == present)
                            .sorted()
                            .toList();
                    for (Packing<Derivation<Integer>> packing : List.of(packed, listed)) {
                        assertThat(texts(999, packing.narrowed(distinction.phrase(), present, ANY)).stream()
                                        .sorted()
                                        .toList())
                                .isEqualTo(expected);
                    }
                    assertThat(distinction.readings().intValue() == expected.size() || !present)
                            .isTrue();
                }
            }
        });
        assertThat(asked).hasSizeGreaterThan(50);
    }

    @Test
    void aListingOfEndlessDerivationsSaysThatItSpeaksOfTheFirstFew() {
        Hypergraph graph = new Hypergraph(
                1,
                List.of(new Hypergraph.Link(0, 0, List.of(), 0), new Hypergraph.Link(1, 0, List.of(0), 0)),
                Map.of(0, 0L));
        Packing<String> packing =
                graph.forest().derivations(ANY).map(Hypergraph::text).packing().orElseThrow();
        Constituent leaf = new Constituent(0, 1, "r0");
        Constituent loop = new Constituent(0, 1, "r1");
        assertThat(packing.sample()).hasValue(30);
        assertThat(packing.distinctions(5, ANY)).containsExactly(new Packing.Distinction(loop, BigInteger.valueOf(29)));
        assertThat(packing.narrowed(loop, false, ANY).get(BigInteger.ZERO, ANY)).isEqualTo("r0[]");
        assertThat(packing.branchings(ANY).orElseThrow())
                .containsExactlyInAnyOrder(
                        new Branching(leaf, List.of()),
                        new Branching(loop, List.of(leaf)),
                        new Branching(loop, List.of(loop)));
    }

    /** A chain of 40,000 items with two edges each fills several pages of edges, and is as deep as it is long. */
    @Test
    void aLargeDeepForestIsCountedExactly() {
        int last = 40_000;
        Rule one = Rule.of(Schema.named("one"));
        Rule other = Rule.of(Schema.named("other"));
        Deduction<Integer> deduction = new Hypergraph(0, List.of(), Map.of()).deduction(ANY, Trace.NONE);
        deduction.conclude(one, 0);
        deduction.run(entry -> {
            if (entry.item() < last) {
                deduction.conclude(one, entry.item() + 1, entry);
                deduction.conclude(
                        entry.item() % 100 == 0 ? other : one,
                        entry.item() % 100 == 0 ? entry.item() + 1 : 2 * last,
                        entry);
            }
        });
        Derivations<Derivation<Integer>> all =
                deduction.forest(item -> item == last).derivations(ANY);
        assertThat(all.count()).isEqualTo(new Count.Finite(BigInteger.TWO.pow(400)));
        assertThat(all.get(BigInteger.TWO.pow(400).subtract(BigInteger.ONE), ANY)
                        .<Integer>fold((step, below) ->
                                below.stream().reduce(step.rule().equals(other) ? 1 : 0, Integer::sum)))
                .isEqualTo(400);
    }
}
