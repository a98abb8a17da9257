package org.catwalk.deduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.forest.Sameness;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.trace.AgendaOrder;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.junit.jupiter.api.Test;

/** Holds the lazy ranking and A* to sorting all derivations. */
class BestFirstTest {
    private static final Budget ANY = Budget.unlimited();
    private static final long LEAST = -7;

    private static Stream<Hypergraph> graphs() {
        Random random = new Random(19);
        return IntStream.range(0, 300).mapToObj(round -> Hypergraph.random(random, round % 2 == 1));
    }

    private static List<String> texts(List<Derivation<Integer>> derivations) {
        return derivations.stream().map(Hypergraph::text).toList();
    }

    private static Derivations<Derivation<Integer>> aStar(Hypergraph graph, int most, Trace trace) {
        Deduction<Integer> deduction = graph.deduction(ANY, trace);
        return graph.aStar(deduction).run(most, graph.start(deduction), ANY);
    }

    private static void assertBestFirst(Hypergraph graph, IntFunction<Derivations<Derivation<Integer>>> best) {
        List<Hypergraph.Tree> expected = graph.naive(LEAST, 12 * graph.items() * graph.items());
        List<Derivation<Integer>> found = Hypergraph.first(expected.size() + 1, best.apply(expected.size() + 1));
        assertThat(found.subList(expected.size(), found.size())).allMatch(next -> next.score() < LEAST);
        found = found.subList(0, expected.size());
        assertThat(found.stream().map(Derivation::score).toList())
                .isEqualTo(expected.stream().map(Hypergraph.Tree::score).toList());
        assertThat(texts(found).stream().sorted().toList())
                .isEqualTo(expected.stream().map(Hypergraph.Tree::text).sorted().toList());
    }

    @Test
    void theForestListsItsDerivationsInTheOrderOfTheirScores() {
        graphs().forEach(graph ->
                assertBestFirst(graph, most -> graph.forest().bestFirst().derivations(ANY)));
    }

    @Test
    void aStarFindsTheSame() {
        graphs().forEach(graph -> assertBestFirst(graph, most -> aStar(graph, most, Trace.NONE)));
    }

    @Test
    void aShortListBeginsALongerOneWhetherWatchedOrNot() {
        graphs().forEach(graph -> {
            List<String> longer = texts(Hypergraph.first(30, aStar(graph, 30, Trace.NONE)));
            for (int most : List.of(1, 2, 5)) {
                Derivations<Derivation<Integer>> few =
                        aStar(graph, most, Trace.to(step -> {}, true, AgendaOrder.STACK));
                assertThat(few.count())
                        .isEqualTo(longer.size() < most ? Examples.exactly(longer.size()) : new Count.Unknown(most));
                assertThat(texts(Hypergraph.first(30, few)))
                        .isEqualTo(longer.subList(0, Math.min(most, longer.size())));
            }
        });
    }

    @Test
    void afterALimitOnlyCertainPlacesAreListed() {
        Set<Integer> sizes = new HashSet<>();
        graphs().forEach(graph -> {
            List<String> all = texts(Hypergraph.first(9, aStar(graph, 9, Trace.NONE)));
            for (int steps = 1; steps <= graph.items(); steps++) {
                Deduction<Integer> deduction = graph.deduction(ANY, Trace.NONE);
                AStar<Integer> search = graph.aStar(deduction);
                Consumer<ChartEntry<Integer>> consequences = graph.start(deduction);
                int[] left = {steps};
                try {
                    search.run(
                            9,
                            entry -> {
                                if (--left[0] == 0) {
                                    throw LimitReached.items(1);
                                }
                                consequences.accept(entry);
                            },
                            ANY);
                } catch (LimitReached limit) {
                    List<String> certain = texts(Hypergraph.first(9, search.certain(ANY)));
                    assertThat(certain).isEqualTo(all.subList(0, certain.size()));
                    sizes.add(certain.size());
                }
            }
        });
        assertThat(sizes).contains(0, 1, 2, 3);
    }

    @Test
    void aBetterDerivationOvertakesAWaitingOneAndPoorItemsAreNeverTaken() {
        Hypergraph graph = new Hypergraph(
                4,
                List.of(
                        new Hypergraph.Link(0, 0, List.of(), 2),
                        new Hypergraph.Link(1, 1, List.of(), -2),
                        new Hypergraph.Link(2, 3, List.of(), -9),
                        new Hypergraph.Link(3, 1, List.of(0), -1),
                        new Hypergraph.Link(4, 2, List.of(1), -4)),
                Map.of(2, -1L));
        List<Step> steps = new ArrayList<>();
        Deduction<Integer> deduction = graph.deduction(ANY, Trace.to(steps::add, false));
        Derivations<Derivation<Integer>> best = new AStar<>(
                        deduction, item -> 3 - item, graph.goals()::containsKey, graph.goals()::get)
                .run(1, graph.start(deduction), ANY);
        assertThat(best.get(BigInteger.ZERO, ANY).score()).isEqualTo(-4);
        assertThat(steps)
                .map(step ->
                        step.schema().name() + " " + step.scores().orElseThrow().inside() + " "
                                + step.scores().orElseThrow().outside() + " " + step.remark())
                .containsExactly("r0 2 3 ", "r3 1 2 ", "r1 -2 2 already known from step 2: one more edge", "r4 -3 1 ");
        assertThat(best.packing()).isPresent();
        assertThat(steps).allMatch(Step::isUseful);
        assertThat(steps.get(3).premises()).containsExactly(steps.get(1));
        assertThat(steps.get(3).untaken()).isEqualTo(1);
    }

    @Test
    void aCycleThatCostsNothingGivesEndlessTiesOfWhichNoneIsStarved() {
        Hypergraph graph = new Hypergraph(
                1,
                List.of(
                        new Hypergraph.Link(0, 0, List.of(), 5),
                        new Hypergraph.Link(1, 0, List.of(0), 0),
                        new Hypergraph.Link(2, 0, List.of(0), 0)),
                Map.of(0, 0L));
        assertThat(texts(Hypergraph.first(4, graph.forest().bestFirst().derivations(ANY))))
                .containsExactly("r0[]", "r1[r0[]]", "r2[r0[]]", "r1[r1[r0[]]]");
    }

    @Test
    void anOutsideScoreThatIsTooLowIsAFaultAndNoWrongAnswer() {
        Hypergraph graph = new Hypergraph(
                3,
                List.of(
                        new Hypergraph.Link(0, 0, List.of(), -1),
                        new Hypergraph.Link(1, 1, List.of(), 0),
                        new Hypergraph.Link(2, 1, List.of(0), 5)),
                Map.of(2, 0L));
        assertThatThrownBy(() -> aStar(graph, 1, Trace.NONE)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aPlaceFarDownTheListIsALimit() {
        Hypergraph graph = new Hypergraph(
                1,
                List.of(new Hypergraph.Link(0, 0, List.of(), 0), new Hypergraph.Link(1, 0, List.of(0), -1)),
                Map.of(0, 0L));
        assertThatThrownBy(() -> graph.forest().bestFirst().derivations(ANY).get(BigInteger.TWO.pow(30), ANY))
                .isInstanceOf(LimitReached.class);
    }

    /** Here the odd links are all alike, and so are the even ones. */
    @Test
    void ofSeveralDerivationsOfOneReadingOnlyTheBestIsListed() {
        Sameness<String> parity = (rule, below) -> "r" + ((Hypergraph.Link) rule).number() % 2 + below;
        Random random = new Random(7);
        for (int round = 0; round < 150; round++) {
            Hypergraph graph = Hypergraph.random(random, false);
            Map<String, Long> expected = new LinkedHashMap<>();
            graph.naive(-1000, 1000)
                    .forEach(tree -> expected.putIfAbsent(
                            Pattern.compile("[0-9]+")
                                    .matcher(tree.text())
                                    .replaceAll(number -> "" + Integer.parseInt(number.group()) % 2),
                            tree.score()));
            Deduction<Integer> deduction = graph.deduction(ANY, Trace.NONE);
            for (Derivations<Derivation<Integer>> best : List.of(
                    graph.aStar(deduction).distinct(parity).run(999, graph.start(deduction), ANY),
                    graph.forest().best(999, parity, ANY))) {
                List<Derivation<Integer>> found = Hypergraph.first(999, best);
                assertThat(found.stream().map(Derivation::score).toList()).isEqualTo(List.copyOf(expected.values()));
                assertThat(found.stream()
                                .collect(Collectors.toMap(
                                        one -> one.<String>fold((step, below) -> parity.key(step.rule(), below)),
                                        Derivation::score)))
                        .isEqualTo(expected);
            }
        }
    }
}
