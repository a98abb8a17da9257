package org.catwalk.formalism.ccg;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.formalism.ccg.reading.CcgReading;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.capability.EquivalentDerivations;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Term;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the chart under {@code textbook} and {@code bank} to a parser that keeps every derivation. */
class NormalFormTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 150);
    private static final Budget FREE = Budget.unlimited();

    private record Case(Grammar grammar, String sentence, EveryDerivation naive, List<Tree> all, String text) {
        static Case of(int seed, boolean bank) {
            RandomGrammar random = new RandomGrammar(seed, bank);
            CcgGrammar grammar = (CcgGrammar) Examples.grammar("ccg", random.text());
            EveryDerivation naive = new EveryDerivation(grammar.calculus(Settings.DEFAULT), random.words);
            return new Case(grammar, String.join(" ", random.words), naive, naive.ofTheGoals(), random.text());
        }

        Parse parse(String... options) {
            return Examples.parse(grammar, sentence, options);
        }

        List<CcgReading> readings(String... options) {
            return Examples.readings(parse(options), 100_000).stream()
                    .map(CcgReading.class::cast)
                    .toList();
        }

        List<Tree> trees(String... options) {
            return readings(options).stream().map(CcgReading::tree).toList();
        }

        List<Tree> normal() {
            return all.stream().filter(naive::isNormal).toList();
        }
    }

    private static <V> Map<Term, V> byTerm(List<Tree> trees, Function<Tree, V> value, BinaryOperator<V> merge) {
        return trees.stream().collect(Collectors.toMap(tree -> tree.term(FREE), value, merge));
    }

    /** One token on the right outweighs all the steps of these short sentences. */
    private static int leaning(Tree tree) {
        return tree.cost()
                + 100
                        * tree.parts().stream()
                                .filter(part -> part.children().size() == 2)
                                .mapToInt(part ->
                                        part.to() - part.children().get(1).from())
                                .sum();
    }

    @Test
    void underTextbookEachTermOfAnyDerivationIsOneReading() {
        Set<String> used = new TreeSet<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Case one = Case.of(seed, false);
            List<Tree> found = one.trees();
            Map<Term, Integer> cheapest = byTerm(one.normal(), Tree::cost, Math::min);
            assertThat(cheapest.keySet())
                    .as(one.text)
                    .isEqualTo(byTerm(one.all, Tree::cost, Math::min).keySet());
            assertThat(one.parse().count()).as(one.text).isEqualTo(Examples.exactly(cheapest.size()));
            assertThat(found).as(one.text).allMatch(one.naive::isNormal);
            assertThat(byTerm(found, Tree::cost, Math::max)).as(one.text).isEqualTo(cheapest);
            assertThat(found.stream().findFirst().map(Tree::cost))
                    .as(one.text)
                    .isEqualTo(cheapest.values().stream().min(Integer::compare));
            one.all.stream().flatMap(Tree::rules).forEach(rule -> used.add(rule.title()));
        }
        assertThat(used)
                .contains(">B", "<B", ">Bx", "<Bx", ">B2", "<B2", ">T", "<T", "&", "lp", "rp", "unary#1")
                .anyMatch(name -> name.contains("S"));
    }

    @Test
    void underBankTheReadingsAreTheNormalDerivations() {
        int skipped = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Case one = Case.of(seed, true);
            assertThat(one.trees()).as(one.text).containsExactlyInAnyOrderElementsOf(one.normal());
            skipped += one.all.size() - one.normal().size();
        }
        assertThat(skipped).isGreaterThan(ROUNDS);
    }

    @Test
    void everyDerivationOfAReadingCanBeHad() {
        for (int seed = 0; seed < ROUNDS / 2; seed++) {
            Case one = Case.of(seed, seed % 3 == 0);
            assertThat(one.parse("derivations", "all").count())
                    .as(one.text)
                    .isEqualTo(Examples.exactly(one.all.size()));
            Map<Term, Integer> leftmost = byTerm(one.all, NormalFormTest::leaning, Math::min);
            assertThat(byTerm(one.trees("derivations", "left"), NormalFormTest::leaning, Math::max))
                    .as(one.text)
                    .isEqualTo(leftmost);
            Map<Term, List<Tree>> equivalent = one.all.stream().collect(Collectors.groupingBy(tree -> tree.term(FREE)));
            for (CcgReading reading : one.readings().stream().limit(3).toList()) {
                EquivalentDerivations.Found found = reading.equivalents(FREE);
                List<Tree> pages = Stream.iterate(BigInteger.ZERO, found.all().count()::exceeds, BigInteger.ONE::add)
                        .map(index -> ((CcgReading) found.all().get(index, FREE)).tree())
                        .toList();
                assertThat(pages)
                        .as(one.text)
                        .startsWith(reading.tree())
                        .containsExactlyInAnyOrderElementsOf(
                                equivalent.get(reading.tree().term(FREE)));
                assertThat(leaning(pages.get(found.landmarks().get(0).index().intValueExact())))
                        .isEqualTo(leftmost.get(reading.tree().term(FREE)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"chart", "astar"})
    void theBestReadingsAreTheFirstOfAllInOrder(String algorithm) {
        for (int seed = 0; seed < ROUNDS; seed++) {
            boolean bank = seed % 2 == 0;
            Case one = Case.of(seed, bank);
            Stream<Long> scores = bank
                    ? one.normal().stream().map(one.naive::score)
                    : byTerm(one.normal(), one.naive::score, Math::max).values().stream();
            int most = 1 + seed % 7;
            assertThat(one.readings("best", String.valueOf(most), "algorithm", algorithm).stream()
                            .limit(most)
                            .map(reading -> reading.score().orElseThrow()))
                    .as(one.text)
                    .isEqualTo(
                            scores.sorted(Comparator.reverseOrder()).limit(most).toList());
        }
    }
}
