package org.catwalk.deduction.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.limit.LimitReached;
import org.junit.jupiter.api.Test;

/** Holds the pool of edges to plain lists. */
class EdgesTest {
    private static final List<Rule> RULES = List.of(Rule.of(Schema.named("a")), Rule.of(Schema.named("b")));

    private record Edge(Rule rule, List<Integer> premises) {}

    private static List<Edge> read(Edges edges, int item) {
        return Arrays.stream(edges.oldestFirst(item))
                .mapToObj(edge -> new Edge(
                        edges.rule(edge),
                        IntStream.range(0, edges.arity(edge))
                                .mapToObj(i -> edges.premise(edge, i))
                                .toList()))
                .toList();
    }

    /** Premises are few, so that one edge is often given to several items in a row, which may then share it. */
    @Test
    void eachItemKeepsItsOwnEdgesInOrderOverSeveralPages() {
        Random random = new Random(2);
        Edges edges = new Edges();
        int items = 300;
        List<List<Edge>> expected =
                Stream.<List<Edge>>generate(ArrayList::new).limit(items + 1).toList();
        for (int round = 0; round < 30_000; round++) {
            int item = random.nextInt(items - 1);
            int arity = item % 2 == 0 || random.nextInt(9) > 0 ? 2 : random.nextInt(6);
            int[] premises = random.ints(arity, 0, 2).toArray();
            Edge edge = new Edge(
                    RULES.get(random.nextInt(2)),
                    Arrays.stream(premises).boxed().toList());
            for (int last = item + (arity == 2 && item % 4 == 0 ? 1 : 0); item <= last; item++) {
                if (arity == 2) {
                    edges.add(item, edge.rule, premises[0], premises[1]);
                } else {
                    edges.add(item, edge.rule, premises, arity);
                }
                expected.get(item).add(edge);
            }
        }
        for (int item = 0; item <= items; item++) {
            List<Edge> own = expected.get(item);
            assertThat(read(edges, item)).isEqualTo(own);
            int[] pairs = new int[2 * own.size()];
            boolean binary = own.stream().allMatch(edge -> edge.premises.size() == 2);
            assertThat(edges.copyPairs(item, pairs)).isEqualTo(binary);
            for (int i = 0; binary && i < own.size(); i++) {
                assertThat(List.of(pairs[2 * i], pairs[2 * i + 1])).isEqualTo(own.get(own.size() - 1 - i).premises);
            }
        }
    }

    @Test
    void neighboursAreTwinsUntilOneGainsAnEdgeOfItsOwn() {
        Edges edges = new Edges();
        for (int premise = 0; premise < 3; premise++) {
            edges.add(4, RULES.get(0), premise, 9);
            edges.add(5, RULES.get(0), premise, 9);
        }
        assertThat(IntStream.range(3, 7).map(edges::twin)).containsExactly(3, 5, 4, 6);
        edges.add(5, RULES.get(1), 2, 9);
        assertThat(IntStream.range(3, 7).map(edges::twin)).containsExactly(3, 4, 5, 6);
        assertThat(read(edges, 5)).hasSize(4).startsWith(read(edges, 4).toArray(Edge[]::new));
    }

    @Test
    void anItemBeyondAllThatHaveEdgesHasNone() {
        assertThat(IntStream.range(0, 300))
                .allMatch(item -> read(new Edges(), item).isEmpty());
    }

    @Test
    void tooManyPremisesAreALimit() {
        Edges edges = new Edges();
        int[] premises = IntStream.rangeClosed(0, Edges.MOST_PREMISES).toArray();
        edges.add(0, RULES.get(0), premises, Edges.MOST_PREMISES);
        assertThat(read(edges, 0).get(0).premises).hasSize(Edges.MOST_PREMISES).isSorted();
        assertThatThrownBy(() -> edges.add(1, RULES.get(0), premises, premises.length))
                .isInstanceOf(LimitReached.class);
    }
}
