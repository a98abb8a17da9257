package org.catwalk.deduction;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.analysis.Expectation;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.listing.Packing;
import org.catwalk.deduction.trace.AgendaOrder;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.Folding;
import org.catwalk.figure.chart.PackedForest;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.Named;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.junit.jupiter.api.Test;

class PackingTest {
    private static final Budget ANY = Budget.unlimited();

    private static List<Map<String, Object>> all(Derivations<Reading> readings) {
        return IntStream.iterate(0, i -> readings.count().exceeds(BigInteger.valueOf(i)), i -> i + 1)
                .mapToObj(i -> readings.get(BigInteger.valueOf(i), ANY).fields())
                .toList();
    }

    @Test
    void eachChoiceSplitsTheReadingsInTwo() {
        Set<String> tried = new HashSet<>();
        for (String name : Examples.samples().toList()) {
            Grammar grammar = Examples.sample(name);
            for (Expectation line : Examples.suite(name).expectations()) {
                Derivations<Reading> readings =
                        new Parser(grammar, line.settings()).parse(line.words()).readings();
                if (readings.count().exceeds(BigInteger.ONE)
                        && !readings.count().exceeds(BigInteger.valueOf(60))) {
                    assertSplits(readings, line);
                    tried.add(grammar.formalism().extension());
                }
            }
        }
        assertThat(tried).hasSameSizeAs(Formalisms.ALL);
    }

    private static void assertSplits(Derivations<Reading> readings, Expectation line) {
        Packing<Reading> packing = readings.packing().orElseThrow();
        assertThat(packing.distinctions(4, ANY)).as("%s", line).isNotEmpty().allSatisfy(choice -> {
            List<Map<String, Object>> both = new ArrayList<>(all(packing.narrowed(choice.phrase(), true, ANY)));
            assertThat(both).hasSize(choice.readings().intValue());
            both.addAll(all(packing.narrowed(choice.phrase(), false, ANY)));
            assertThat(both).containsExactlyInAnyOrderElementsOf(all(readings));
        });
        Examples.assertLegible(PackedForest.of(packing, line.words(), ANY).draw(Folding.DEFAULT));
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
    @Test
    void everyAlgorithmAndAgendaOrderEndsAsParseDoes() {
        Set<String> tried = new TreeSet<>();
        for (String name : Examples.samples().toList()) {
            Grammar grammar = Examples.sample(name);
            Expectation line = Examples.suite(name).expectations().get(0);
            for (Named algorithm : grammar.formalism().algorithms()) {
                Examples.ifUsable(
                                grammar,
                                line.settings()
                                        .with("algorithm", algorithm.name())
                                        .with("max-items", "20000"))
                        .filter(parser -> !parser.parse(line.words()).limit().contains("limit"))
                        .ifPresent(parser -> {
                            Stream.of(AgendaOrder.values())
                                    .forEach(order -> assertEndsAsParseDoes(
                                            parser, line.words(), order, name + " " + algorithm.name() + " " + order));
                            tried.add(grammar.formalism().extension() + " " + algorithm.name());
                        });
            }
        }
        assertThat(tried)
                .as("the algorithms that some sample suits")
                .containsExactlyInAnyOrderElementsOf(Formalisms.ALL.stream()
                        .flatMap(formalism -> formalism.algorithms().stream()
                                .map(algorithm -> formalism.extension() + " " + algorithm.name()))
                        .toList());
    }

    /** Only A* stops while steps wait. */
    private static void assertEndsAsParseDoes(Parser parser, List<String> words, AgendaOrder order, String what) {
        Count count = parser.parse(words).count();
        List<Step> steps = new ArrayList<>();
        assertThat(parser.parse(words, ANY, Trace.to(steps::add, true, order)).count())
                .as(what)
                .isEqualTo(count);
        assertThat(steps)
                .map(Step::number)
                .as(what)
                .isEqualTo(IntStream.rangeClosed(1, steps.size()).boxed().toList());
        assertThat(steps).as(what).allMatch(step -> step.first().number() <= step.number());
        assertThat(steps)
                .as(what)
                .last()
                .matches(step -> step.waiting() == 0 || parser.settings().best().isPresent());
        assertThat(steps.stream().anyMatch(Step::isUseful)).as(what).isEqualTo(count.exceeds(BigInteger.ZERO));
    }
}
