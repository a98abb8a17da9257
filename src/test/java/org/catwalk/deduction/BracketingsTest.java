package org.catwalk.deduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.deduction.Bracketings.Stretch;
import org.catwalk.deduction.Bracketings.Way;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.listing.Packing;
import org.catwalk.deduction.trace.AgendaOrder;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the engine to what is known of all the bracketings of a string. */
class BracketingsTest {
    private static final Budget ANY = Budget.unlimited();

    private static BigInteger catalan(int n) {
        return ((Count.Finite) Examples.catalan(n)).value();
    }

    private static Count count(Deduction<Stretch> deduction, Stretch goal) {
        return deduction.forest(goal::equals).derivations(ANY).count();
    }

    private static Packing<Derivation<Stretch>> packed(int words) {
        return Bracketings.forest(words).derivations(ANY).packing().orElseThrow();
    }

    private static Packing<Derivation<Stretch>> listed(Derivations<Derivation<Stretch>> all) {
        return all.comparedBy(one -> one.branchings(new Bracketings()))
                .packing()
                .orElseThrow();
    }

    /** Fifty words fill several pages of edges. A watcher gets each conclusion alone, which makes it the reference. */
    @ParameterizedTest
    @EnumSource
    void conclusionsInBatchesGiveTheSameForestAsOneByOne(Way way) {
        Deduction<Stretch> together = Bracketings.filled(50, way, Trace.NONE);
        Deduction<Stretch> alone = Bracketings.filled(50, way, Trace.to(step -> {}, false));
        List<Stretch> items = alone.items();
        assertThat(together.items()).isEqualTo(items).hasSize(50 * 50);
        for (int id = 0; id < items.size(); id++) {
            ChartEntry<Stretch> entry = new ChartEntry<>(id, items.get(id));
            assertThat(together.edgesOf(entry)).isEqualTo(alone.edgesOf(entry));
        }
        assertThat(count(together, new Stretch(0, 1, 50))).isEqualTo(Examples.catalan(49));
    }

    @ParameterizedTest
    @CsvSource({"0, 429", "1, 430"})
    void twinsShareTheirCountOnlyWhileAllTheirEdgesAgree(int rest, long count) {
        Deduction<Stretch> deduction = Bracketings.filled(8, Way.TWINS, Trace.NONE);
        deduction.conclude(Bracketings.JOIN, new Stretch(0, 1, 8));
        assertThat(count(deduction, new Stretch(0, rest, 8))).isEqualTo(Examples.exactly(count));
    }

    @ParameterizedTest
    @EnumSource
    void theLastConclusionCountsTowardsTheBoundOnItems(Way way) {
        assertThat(Bracketings.fill(Bracketings.deduction(16, ANY, Trace.NONE), 4, way)
                        .items())
                .hasSize(16);
        assertThatThrownBy(() -> Bracketings.fill(Bracketings.deduction(15, ANY, Trace.NONE), 4, way))
                .isInstanceOf(LimitReached.class);
    }

    /** A phrase of k words is bracketed by itself, and the rest as if it were one word. */
    @Test
    void aPhraseIsInAsManyReadingsAsCatalanNumbersSay() {
        int words = 7;
        List<Packing.Distinction> all = packed(words).distinctions(99, ANY);
        assertThat(all).hasSize(words * (words - 1) / 2 - 1).allSatisfy(distinction -> {
            int length = distinction.phrase().to() - distinction.phrase().from();
            assertThat(distinction.readings()).isEqualTo(catalan(length - 1).multiply(catalan(words - length)));
        });
        // Of 132 readings, a phrase of 2 or 6 words is in 42, one of 3 or 5 in 28, and one of 4 in 25.
        assertThat(all.stream()
                        .map(one -> one.phrase().to() - one.phrase().from())
                        .distinct())
                .containsExactly(2, 6, 3, 5, 4);
        assertThat(listed(Bracketings.forest(words).derivations(ANY)).distinctions(99, ANY))
                .containsExactlyInAnyOrderElementsOf(all);
    }

    @Test
    void narrowedReadingsKeepTheirItems() {
        Derivations<Derivation<Stretch>> kept = packed(3).narrowed(new Constituent(1, 3, "x"), true, ANY);
        assertThat(kept.count()).isEqualTo(Examples.exactly(1));
        assertThat(kept.get(BigInteger.ZERO, ANY).premises())
                .map(Derivation::item)
                .containsExactly(new Stretch(0, 0, 1), new Stretch(1, 0, 3));
    }

    /** There is a branching for each word and for each three positions, which is 231 at 11 words and 298 at 12. */
    @Test
    void branchingsAreShownOnlyWhileTheyAreFew() {
        assertThat(packed(5).branchings(ANY).orElseThrow())
                .hasSize(5 + 20)
                .isEqualTo(listed(Bracketings.forest(5).derivations(ANY))
                        .branchings(ANY)
                        .orElseThrow());
        assertThat(packed(11).branchings(ANY).orElseThrow()).hasSize(231);
        assertThat(packed(12).branchings(ANY)).isEmpty();
        assertThat(packed(12).sample()).isEmpty();
        assertThat(listed(Bracketings.forest(140).witness(rule -> true, ANY)).branchings(ANY))
                .isEmpty();
    }

    @Test
    void afterALimitAComparisonSaysHowManyReadingsItSpeaksOf() {
        assertThat(listed(Bracketings.forest(5).best(3, null, ANY)).sample()).hasValue(3);
    }

    @Test
    void theShortestSpanIsTakenFirstWhereverItStarts() {
        List<Step> steps = new ArrayList<>();
        Bracketings.filled(6, Way.TWINS, Trace.to(steps::add, false, AgendaOrder.SHORTEST));
        assertThat(steps.stream()
                        .map(step -> step.origin().to() - step.origin().from())
                        .toList())
                .isSorted();
        Step last = steps.get(steps.size() - 1);
        assertThat(last.sweep()).isEqualTo("The only sweep");
        assertThat(last.paper()).contains("[0-6]");
        assertThat(last.mentions()).containsExactly(new Place.Row("ends", "6"));
        assertThat(last.constituent().orElseThrow().origin()).isEqualTo(Origin.ofWords(0, 6));
    }

    static Stream<Arguments> walks() {
        Forest<Stretch> forest = Bracketings.forest(12);
        Derivations<Derivation<Stretch>> all = forest.derivations(ANY);
        Derivations<Derivation<Stretch>> best = forest.bestFirst().derivations(ANY);
        Map<String, Consumer<Budget>> walks = Map.of(
                "counting", forest::derivations,
                "ranking", budget -> forest.best(1, null, budget),
                "finding a rule", budget -> forest.uses(rule -> false, budget),
                "folding", budget -> forest.fold((item, ways) -> 0, budget),
                "finding a witness", budget -> forest.witness(rule -> true, budget),
                "fetching a reading", budget -> all.get(BigInteger.ZERO, budget),
                "fetching a poor reading", budget -> best.get(BigInteger.valueOf(50_000), budget),
                "comparing", budget -> all.packing().orElseThrow().branchings(budget));
        return new TreeMap<>(walks).entrySet().stream().map(walk -> Arguments.of(walk.getKey(), walk.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("walks")
    void eachWalkOverAForestCanBeCancelled(String name, Consumer<Budget> walk) {
        assertThatThrownBy(() -> walk.accept(Budget.until(() -> true)), name).isInstanceOf(LimitReached.class);
    }

    /** One item may have very many consequences, so the budget cannot wait for the next to be taken. */
    @ParameterizedTest
    @EnumSource
    void theBudgetIsAskedBetweenConclusions(Way way) {
        int[] checks = {0};
        Budget counting = Budget.until(() -> ++checks[0] < 0);
        Bracketings.fill(Bracketings.deduction(Integer.MAX_VALUE, counting, Trace.NONE), 50, way);
        assertThat(checks[0]).isGreaterThan(20_000 / 256);
    }
}
