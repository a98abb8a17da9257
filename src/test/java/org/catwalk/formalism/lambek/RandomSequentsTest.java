package org.catwalk.formalism.lambek;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.figure.Folding;
import org.catwalk.formalism.lambek.NaiveProofs.Formula;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.text.Words;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomSequentsTest {
    private static Formula type(Random random, int connectives, int atoms) {
        if (connectives == 0) {
            return new Formula(String.valueOf("ab".charAt(random.nextInt(atoms))), null, null);
        }
        int left = random.nextInt(connectives);
        return new Formula(
                String.valueOf("//\\\\*".charAt(random.nextInt(5))),
                type(random, left, atoms),
                type(random, connectives - 1 - left, atoms));
    }

    private static int count(Formula type, String atom) {
        return type.left() == null
                ? type.name().equals(atom) ? 1 : 0
                : count(type.left(), atom) * (type.name().equals("\\") ? -1 : 1)
                        + count(type.right(), atom) * (type.name().equals("/") ? -1 : 1);
    }

    /** The goal comes last. Hardly any other sequent is provable, so these pass the count check. */
    static List<Formula> sequent(Random random) {
        int atoms = 1 + random.nextInt(3) / 2;
        return Stream.generate(() -> Stream.generate(() -> type(random, random.nextInt(3), atoms))
                        .limit(1 + random.nextInt(5))
                        .toList())
                .filter(types -> Stream.of("a", "b")
                        .allMatch(atom -> types.stream()
                                        .mapToInt(type -> count(type, atom))
                                        .sum()
                                == 2 * count(types.get(types.size() - 1), atom)))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"L", "L*", "NL"})
    void theReadingsAreTheTermsOfAllProofs(String calculus) {
        Parser parser = Examples.parser(Examples.grammar("lambek", "x :: s"), "calculus", calculus, "sequent", "true");
        int ambiguous = 0;
        for (int seed = 0; seed < 10 * Integer.getInteger("rounds", 500); seed++) {
            List<Formula> types = sequent(new Random(seed));
            List<Formula> antecedent = types.subList(0, types.size() - 1);
            Formula goal = types.get(antecedent.size());
            List<String> words = Words.split(
                    antecedent.stream().map(Formula::toString).collect(Collectors.joining(", ")) + " => " + goal);
            Set<String> expected = new NaiveProofs(calculus).terms(antecedent, goal);
            Parse parse = parser.parse(words);
            assertThat(Examples.field(parse, "proof")).as("%s", words).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(parser.algorithm()
                            .proving(words, Budget.unlimited())
                            .orElseThrow()
                            .hint(Budget.unlimited())
                            .isPresent())
                    .isEqualTo(!expected.isEmpty());
            Examples.readings(parse, 2)
                    .forEach(reading -> Examples.assertLegible(
                            reading.figure("sequent", false).draw(Folding.DEFAULT)));
            ambiguous += expected.size() > 1 ? 1 : 0;
        }
        assertThat(ambiguous).isPositive();
    }

    /** A sentence has the proofs of the sequents that its entries spell. */
    @ParameterizedTest
    @ValueSource(strings = {"L", "L*", "NL"})
    void aSentenceHasTheProofsOfEachChoiceOfEntries(String calculus) {
        List<String> spellings = List.of("x", "x", "y", "y", "x y");
        Formula goal = new Formula("a", null, null);
        for (int seed = 0; seed < Integer.getInteger("rounds", 500) / 12; seed++) {
            Random random = new Random(seed);
            List<Formula> types = Stream.generate(() -> type(random, random.nextInt(3), 1))
                    .distinct()
                    .limit(spellings.size())
                    .toList();
            Parser parser = Examples.parser(
                    Examples.grammar(
                            "lambek",
                            "goal a\n"
                                    + IntStream.range(0, types.size())
                                            .mapToObj(i -> Words.quote(spellings.get(i)) + " :: " + types.get(i) + "\n")
                                            .collect(Collectors.joining())),
                    "calculus",
                    calculus);
            String sentence =
                    random.ints(3, 0, 2).mapToObj(i -> i == 0 ? "x " : "y ").collect(Collectors.joining());
            long expected = choices(sentence, spellings, types)
                    .mapToLong(choice ->
                            new NaiveProofs(calculus).terms(choice, goal).size())
                    .sum();
            assertThat(parser.parse(Words.split(sentence)).count())
                    .as("%s%s", sentence, types)
                    .isEqualTo(Examples.exactly(expected));
            Examples.assertGenerates(parser, 4);
        }
    }

    private static Stream<List<Formula>> choices(String rest, List<String> spellings, List<Formula> types) {
        return rest.isEmpty()
                ? Stream.of(List.of())
                : IntStream.range(0, types.size())
                        .filter(i -> rest.startsWith(spellings.get(i) + " "))
                        .boxed()
                        .flatMap(i -> choices(rest.substring(spellings.get(i).length() + 1), spellings, types)
                                .map(later -> Stream.concat(Stream.of(types.get(i)), later.stream())
                                        .toList()));
    }
}
