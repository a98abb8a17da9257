package org.catwalk.deduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.AgendaOrder;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the agenda, the chart and the steps that a watcher sees, on systems small enough to work out by hand. */
class DeductionTest {
    private static final Budget ANY = Budget.unlimited();
    private static final Hypergraph NUMBERS = new Hypergraph(0, List.of(), Map.of());
    private static final Rule RULE = Rule.of(Schema.named("r"));

    /** From 3 and 1 follows 4, in two ways. 2 leads nowhere. */
    private static final Hypergraph SMALL = new Hypergraph(
            5,
            List.of(
                    new Hypergraph.Link(0, 3, List.of(), 0),
                    new Hypergraph.Link(1, 1, List.of(), 0),
                    new Hypergraph.Link(2, 2, List.of(), 0),
                    new Hypergraph.Link(3, 4, List.of(3, 1), 0),
                    new Hypergraph.Link(4, 4, List.of(1, 3), 0)),
            Map.of(4, 0L));

    private static List<Step> steps(AgendaOrder order) {
        List<Step> steps = new ArrayList<>();
        Deduction<Integer> deduction = SMALL.deduction(ANY, Trace.to(steps::add, false, order));
        deduction.run(SMALL.start(deduction));
        assertThat(deduction.forest(item -> item == 4).derivations(ANY).count()).isEqualTo(Examples.exactly(2));
        return steps;
    }

    @ParameterizedTest
    @CsvSource({"QUEUE, r0 r1 r2 r3 r4", "STACK, r2 r1 r0 r3 r4", "SHORTEST, r1 r2 r0 r3 r4"})
    void theAgendaHasItsOrderAndARepeatNeverOvertakes(AgendaOrder order, String rules) {
        assertThat(steps(order)).map(step -> step.schema().name()).isEqualTo(List.of(rules.split(" ", -1)));
    }

    @Test
    void aStepKnowsWhereItCameFromAndWhatItAdded() {
        List<Step> steps = steps(AgendaOrder.QUEUE);
        assertThat(steps)
                .map(step -> step.number() + " " + step.text() + " " + step.fate() + " by " + step.queuedBy() + ", "
                        + step.waiting() + " wait, " + step.untaken() + " new, " + step.isUseful())
                .containsExactly(
                        "1 item 3 NEW by 1, 2 wait, 2 new, true",
                        "2 item 1 NEW by 1, 3 wait, 2 new, true",
                        "3 item 2 NEW by 1, 2 wait, 1 new, false",
                        "4 item 4 NEW by 2, 1 wait, 0 new, true",
                        "5 item 4 REPEAT by 2, 0 wait, 0 new, true");
        assertThat(steps.get(1).added()).isEqualTo(steps.subList(3, 5));
        assertThat(steps.get(4).premises()).containsExactly(steps.get(1), steps.get(0));
        assertThat(steps.get(4).remark()).isEqualTo("already known from step 4: one more edge");
        assertThat(steps.get(0).origin()).isEqualTo(new Origin(0, 3, new Span(1, 2)));
        assertThat(steps.get(3).constituent()).contains(new Constituent(4, 5, "r3"));
        assertThat(steps.get(3).label()).isEqualTo("4");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void failuresShowOnRequestAndDroppedItemsAlwaysButNeitherEntersTheChart(boolean failures) {
        List<Step> steps = new ArrayList<>();
        Deduction<Integer> deduction = NUMBERS.deduction(ANY, Trace.to(steps::add, failures));
        ChartEntry<Integer> one = deduction.take(RULE, 1, List.of());
        ChartEntry<Integer> two = deduction.take(RULE, 2, List.of(one));
        deduction.fail(RULE, 7, one, two);
        deduction.given(two).conclude(RULE, 3, one);
        deduction.dropNow(RULE, 8);
        assertThat(deduction.showsFailures()).isEqualTo(failures);
        assertThat(deduction.items()).containsExactly(1, 2, 3);
        assertThat(steps)
                .map(step -> step.label() + step.remark())
                .isEqualTo(failures ? List.of("1", "2", "7failed", "3", "8failed") : List.of("1", "2", "3", "8failed"));
        Step conditional = steps.get(steps.size() - 2);
        assertThat(conditional.explanation().sentence()).hasToString("[1] [2]");
        assertThat(conditional.conditions()).containsExactly(steps.get(1));
        assertThat(conditional.grounds()).containsExactly(steps.get(1), steps.get(0));
        assertThat(steps.get(steps.size() - 1).conditions()).isEmpty();
    }

    @Test
    void anItemKeepsItsEdgesAndIsDerivableOnlyThroughTrustedOnes() {
        Deduction<Integer> deduction = SMALL.deduction(ANY, Trace.NONE);
        deduction.run(SMALL.start(deduction));
        assertThat(deduction.isWatched()).isFalse();
        assertThat(deduction.edgesOf(new ChartEntry<>(3, 4)))
                .map(edge -> edge.rule().title()
                        + edge.premises().stream().map(ChartEntry::item).toList())
                .containsExactly("r3[3, 1]", "r4[1, 3]");
        assertThat(deduction.derivableBy(rule -> !rule.title().equals("r1"))).containsExactly(3, 2);
        assertThat(deduction.derivableBy(rule -> !rule.title().equals("r3"))).containsExactly(3, 1, 2, 4);
    }

    @Test
    void oneItemMoreThanTheBoundIsALimitAndTheUsersBoundWins() {
        for (Deduction<Integer> deduction : List.of(
                new Deduction<>(ANY, 2, Trace.NONE, NUMBERS),
                new Deduction<>(new Budget(null, OptionalInt.of(2), () -> false), 9, Trace.NONE, NUMBERS))) {
            List.of(1, 2, 2).forEach(item -> deduction.conclude(RULE, item));
            assertThatThrownBy(() -> deduction.conclude(RULE, 3)).isInstanceOf(LimitReached.class);
        }
    }

    @Test
    void anEndlessDeductionCanBeCancelled() {
        int[] checks = {0};
        Deduction<Integer> deduction = NUMBERS.deduction(Budget.until(() -> ++checks[0] > 3), Trace.NONE);
        deduction.conclude(RULE, 0);
        assertThatThrownBy(() -> deduction.run(entry -> deduction.conclude(RULE, entry.item() + 1, entry)))
                .hasMessageContaining("cancelled");
    }

    @Test
    void aDepthFirstSearchFinishesEachBranchBeforeTheNext() {
        Deduction<Integer> deduction = NUMBERS.deduction(ANY, Trace.NONE);
        DepthFirst.search(
                deduction,
                new DepthFirst.Choice<>(RULE, 1),
                node -> node > 3
                        ? List.of()
                        : List.of(
                                new DepthFirst.Choice<>(RULE, 2 * node), new DepthFirst.Choice<>(RULE, 2 * node + 1)));
        assertThat(deduction.items()).containsExactly(1, 2, 4, 5, 3, 6, 7);
    }

    @Test
    void eachWaiterMeetsEachValueOnceEvenIfTheMeetingBringsMore() {
        Index<String, Integer> index = new Index<>(ANY);
        List<String> met = new ArrayList<>();
        index.publish("k", 1);
        index.await("k", value -> {
            met.add("a" + value);
            if (value == 1) {
                index.publish("k", 2);
            }
            if (value == 3) {
                index.await("k", later -> met.add("b" + later));
            }
        });
        index.publish("other", 9);
        index.publish("k", 3);
        assertThat(met).containsExactly("a1", "a2", "a3", "b1", "b2", "b3");
        assertThat(index.values("k")).containsExactly(1, 2, 3);
        assertThat(index.values("none")).isEmpty();
    }

    /** Its hash tells nothing, and its key works only for small positions. */
    private record Colliding(int from, int rest, int to) implements Packed {
        @Override
        public long key() {
            return Packed.key(from, rest, to);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Colliding same && from == same.from && rest == same.rest && to == same.to;
        }

        @Override
        public int hashCode() {
            return 1;
        }
    }

    @Test
    void theChartNumbersEqualItemsAlikeWhetherOrNotTheyFitInAKey() {
        Random random = new Random(3);
        int[] values = {0, 1, 2, 65_535, 65_536, 65_537, 131_072, Integer.MAX_VALUE};
        Chart<Colliding> chart = new Chart<>();
        Map<Colliding, Integer> expected = new HashMap<>();
        for (int i = 0; i < 3000; i++) {
            Colliding item =
                    new Colliding(values[random.nextInt(8)], values[random.nextInt(8)] - 1, values[random.nextInt(8)]);
            assertThat(chart.find(Chart.keyOf(item))).isEqualTo(item.key() < 0 ? -1 : expected.getOrDefault(item, -1));
            assertThat(chart.intern(item)).isEqualTo(expected.computeIfAbsent(item, unseen -> expected.size()));
        }
    }

    @Test
    void aSchemaIsWrittenOnOneLine() {
        assertThat(Schema.named(">").from("X/Y", "Y").to("X").line()).isEqualTo("X/Y   Y ⇒ X");
        assertThat(Schema.named("Ax").to("A ⇒ A").line()).isEqualTo("A ⇒ A");
        assertThat(Schema.named("/R").from("Γ, B ⇒ A").to("Γ ⇒ A/B").line()).isEqualTo("Γ ⇒ A/B   from   Γ, B ⇒ A");
    }

    @Test
    void aSchemaKeepsEachPartInWhateverOrderTheyAreGiven() {
        assertThat(Schema.named(">")
                        .after("a book")
                        .saying("It applies.")
                        .when("X is no Y")
                        .to("X")
                        .from("X/Y", "Y"))
                .isEqualTo(new Schema(">", List.of("X/Y", "Y"), "X", List.of("X is no Y"), "It applies.", "a book"));
    }

    @Test
    void anIndexCanBeCancelledFromEitherSide() {
        Index<String, Integer> index = new Index<>(Budget.until(() -> true));
        index.publish("value first", 1);
        assertThatThrownBy(() -> index.await("value first", value -> {})).isInstanceOf(LimitReached.class);
        Index<String, Integer> other = new Index<>(Budget.until(() -> true));
        other.await("waiter first", value -> {});
        assertThatThrownBy(() -> other.publish("waiter first", 1)).isInstanceOf(LimitReached.class);
    }

    @Test
    void aClaimSaysWhereARepeatedPhraseStarts() {
        List<String> words = List.of("a", "man", "a");
        assertThat(Stream.of(
                                new Constituent(0, 2, "np"),
                                new Constituent(2, 3, "det", "sg"),
                                new Constituent(-1, -1, "np", "x"))
                        .map(phrase -> phrase.claim(words).toString()))
                .containsExactly("“a man” is an np", "From word 3, “a” is a det (sg)", "x is an np");
    }

    /** An unwatched deduction enters binary conclusions in batches, which nobody may notice. */
    @Test
    void aBatchedConclusionKeepsItsPlaceAndShowsAtOnce() {
        Deduction<Integer> deduction = NUMBERS.deduction(ANY, Trace.NONE);
        List<List<Integer>> seen = new ArrayList<>();
        deduction.conclude(RULE, 1);
        deduction.run(taken -> {
            if (taken.item() == 1) {
                deduction.conclude(RULE, 2, taken, taken);
                deduction.conclude(RULE, 3, taken);
                deduction.conclude(RULE, 4, taken, taken);
                seen.add(deduction.derivableBy(rule -> true));
                deduction.conclude(RULE, 5, taken, taken);
                seen.add(List.copyOf(deduction.items()));
                deduction.conclude(RULE, 1, taken, taken);
                assertThat(deduction.edgesOf(taken)).hasSize(2);
            }
        });
        assertThat(seen).containsExactly(List.of(1, 2, 3, 4), List.of(1, 2, 3, 4, 5));
    }
}
