package org.catwalk.deduction;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catwalk.Examples;
import org.catwalk.analysis.Expectation;
import org.catwalk.figure.Folding;
import org.catwalk.figure.chart.PackedForest;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.Named;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PackingTest {
    private static final Budget ANY = Budget.unlimited();

    private static List<Map<String, Object>> all(Derivations<Reading> readings) {
        return IntStream.iterate(0, i -> readings.count().exceeds(BigInteger.valueOf(i)), i -> i + 1)
                .mapToObj(i -> readings.get(BigInteger.valueOf(i), ANY).fields())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("org.catwalk.Examples#samples")
    void eachChoiceSplitsTheReadingsInTwo(String name) {
        for (Expectation line : Examples.suite(name).expectations()) {
            Derivations<Reading> readings = new Parser(Examples.sample(name), line.settings())
                    .parse(line.words())
                    .readings();
            if (readings.count().exceeds(BigInteger.ONE) && !readings.count().exceeds(BigInteger.valueOf(60))) {
                Packing<Reading> packing = readings.packing().orElseThrow();
                assertThat(packing.distinctions(4, ANY))
                        .as("%s", line)
                        .isNotEmpty()
                        .allSatisfy(choice -> {
                            List<Map<String, Object>> both =
                                    new ArrayList<>(all(packing.narrowed(choice.phrase(), true, ANY)));
                            assertThat(both).hasSize(choice.readings().intValue());
                            both.addAll(all(packing.narrowed(choice.phrase(), false, ANY)));
                            assertThat(both).containsExactlyInAnyOrderElementsOf(all(readings));
                        });
                Examples.assertLegible(
                        PackedForest.of(packing, line.words(), ANY).draw(Folding.DEFAULT));
            }
        }
    }

    /** With the first phrase closed off, the other k − 1 attach to the verb phrase or to one another. */
    @Test
    void billionsOfReadingsAreNarrowedWithoutListingThem() {
        Parse parse = Examples.parse(Examples.sample("english.pcg"), "John saw a man" + " with a telescope".repeat(25));
        Derivations<Reading> left =
                parse.readings().packing().orElseThrow().narrowed(new Constituent(2, 4, "np"), true, ANY);
        assertThat(parse.count()).isEqualTo(Examples.catalan(26));
        assertThat(left.count()).isEqualTo(Examples.catalan(25));
        for (int round = 0; round < 80 && left.count().exceeds(BigInteger.ONE); round++) {
            Packing<Reading> packing = left.packing().orElseThrow();
            left = packing.narrowed(packing.distinctions(1, ANY).get(0).phrase(), round % 2 == 0, ANY);
        }
        assertThat(left.count()).isEqualTo(Examples.exactly(1));
    }

    /** The steps differ, but each algorithm ends with the count of an unwatched parse, and only then marks a goal. */
    @ParameterizedTest
    @MethodSource("org.catwalk.Examples#samples")
    void everyAlgorithmAndAgendaOrderEndsAsParseDoes(String name) {
        Grammar grammar = Examples.sample(name);
        for (Expectation line : Examples.suite(name).expectations().subList(0, 1)) {
            for (Named algorithm : grammar.formalism().algorithms()) {
                Examples.ifUsable(
                                grammar,
                                line.settings()
                                        .with("algorithm", algorithm.name())
                                        .with("max-items", "20000"))
                        .ifPresent(parser -> {
                            Parse plain = parser.parse(line.words());
                            for (AgendaOrder order : plain.limit().contains("limit")
                                    ? List.<AgendaOrder>of()
                                    : List.of(AgendaOrder.values())) {
                                List<Step> steps = new ArrayList<>();
                                assertThat(parser.parse(line.words(), ANY, Trace.to(steps::add, true, order))
                                                .count())
                                        .isEqualTo(plain.count());
                                assertThat(steps)
                                        .map(Step::number)
                                        .isEqualTo(IntStream.rangeClosed(1, steps.size())
                                                .boxed()
                                                .toList());
                                assertThat(steps).allMatch(step -> step.first().number() <= step.number());
                                assertThat(steps.get(steps.size() - 1).waiting())
                                        .isZero();
                                assertThat(steps.stream().anyMatch(Step::isUseful))
                                        .isEqualTo(plain.count().exceeds(BigInteger.ZERO));
                            }
                        });
            }
        }
    }
}
