package org.catwalk.formalism.cdg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.RuleTables;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Folding;
import org.catwalk.formalism.cdg.calculus.CalculusRule;
import org.catwalk.formalism.cdg.parser.DeficitTable;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Listings;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;

/** Checks what the paper has besides verdicts: trees, Theorem 1, dotted categories and its rules. */
class PaperTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 150);
    private static final String HOST = "y :: [A/↙d]\nx :: ↙d\nz :: [A\\↖d\\S]\n";

    private static String cfg(Grammar grammar, Settings settings, Budget budget) {
        return grammar.as(Listings.Source.class).orElseThrow().listing("cfg", settings, budget);
    }

    @Test
    void theChartKeepsExactlyTheReadingsThatAreTrees() {
        int mixed = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            RandomLexicon lexicon = RandomLexicon.of(new Random(seed * 6007L), false, false);
            Grammar grammar = lexicon.grammar();
            List<Reading> all = Examples.readings(Examples.parse(grammar, lexicon.sentence()), 100_000);
            List<Object> trees = all.stream()
                    .map(Reading::fields)
                    .filter(fields -> fields.get("tree").equals(true))
                    .map(fields -> fields.get("arcs"))
                    .toList();
            mixed += !trees.isEmpty() && trees.size() < all.size() ? 1 : 0;
            assertThat(Examples.field(
                            Examples.parse(
                                    grammar,
                                    lexicon.sentence(),
                                    "trees",
                                    "true",
                                    "algorithm",
                                    seed % 2 == 0 ? "cubic" : "pars"),
                            "arcs"))
                    .as(lexicon.text())
                    .containsExactlyInAnyOrderElementsOf(trees);
        }
        assertThat(mixed).isGreaterThan(ROUNDS / 10);
    }

    @Test
    void aSentenceHasAsManyParseTreesInTheContextFreeGrammarAsItHasReadings() {
        int accepted = 0;
        for (int seed = 0; seed < ROUNDS / 10; seed++) {
            RandomLexicon lexicon = RandomLexicon.of(new Random(seed * 4001L), false, false);
            Grammar grammar = lexicon.grammar();
            String trees = seed % 2 == 0 ? "true" : "";
            Map<String, List<List<String>>> rules = cfg(
                            grammar,
                            Settings.DEFAULT.with("max-thickness", "1").with("trees", trees),
                            Budget.unlimited())
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(Words::split)
                    .collect(Collectors.groupingBy(
                            rule -> rule.get(0),
                            Collectors.mapping(rule -> rule.subList(2, rule.size()), Collectors.toList())));
            long count = parseTrees("Start", Words.split(lexicon.sentence()), rules, new HashMap<>());
            accepted += count > 0 ? 1 : 0;
            assertThat(Examples.exactly(count))
                    .as(lexicon.text())
                    .isEqualTo(Examples.parse(grammar, lexicon.sentence(), "max-thickness", "1", "trees", trees)
                            .count());
        }
        assertThat(accepted).isGreaterThan(ROUNDS / 30);
    }

    private static long parseTrees(
            String symbol, List<String> words, Map<String, List<List<String>>> rules, Map<String, Long> known) {
        if (!known.containsKey(symbol + words)) {
            long sum = 0;
            for (List<String> right : rules.getOrDefault(symbol, List.of())) {
                String first = right.get(0);
                if (right.size() == 1) {
                    sum += !first.startsWith("\"")
                            ? parseTrees(first, words, rules, known)
                            : first.equals('"' + String.join(" ", words) + '"') ? 1 : 0;
                }
                for (int cut = 1; right.size() == 2 && cut < words.size(); cut++) {
                    sum += parseTrees(first, words.subList(0, cut), rules, known)
                            * parseTrees(right.get(1), words.subList(cut, words.size()), rules, known);
                }
            }
            known.put(symbol + words, sum);
        }
        return known.get(symbol + words);
    }

    @Test
    void theContextFreeGrammarHasWhatAnAnyPatternGivesToAKnownWord() {
        assertThat(cfg(Examples.grammar("cdg", "fish :: obj\nany * :: S"), Settings.DEFAULT, Budget.unlimited()))
                .contains("Start -> N1\nN1 -> \"fish\"\n", "# Words that only a pattern knows are left out.");
    }

    @Test
    void theContextFreeGrammarNeedsABoundAndStopsAtTheLimit() {
        Grammar grammar = Examples.grammar("cdg", HOST);
        assertThatThrownBy(() -> cfg(grammar, Settings.DEFAULT, Budget.unlimited()))
                .isInstanceOf(OptionException.class)
                .hasMessageContaining("--max-thickness");
        assertThatThrownBy(() -> cfg(
                        grammar,
                        Settings.DEFAULT.with("max-thickness", "1"),
                        new Budget(null, OptionalInt.of(3), () -> false)))
                .isInstanceOf(LimitReached.class);
    }

    @Test
    void theDotMovesInwardsAsTheArgumentsAreTaken() {
        assertThat(Examples.steps(Examples.grammar("cdg", HOST), "y x z", "algorithm", "pars").stream()
                        .flatMap(step -> step.paper().stream()))
                .containsExactly(
                        "(0, [A/#↙d•]^1, 1, (0), (0))",
                        "(1, [#↙d]•^2, 2, (0), (1))",
                        "(2, [•A\\S]^3, 3, (1), (0))",
                        "(0, [A/#↙d]•^1, 2, (0), (1))",
                        "(0, [A\\S]•^3, 3, (0), (0))");
    }

    @Test
    void aGoalFitsAHeadAsAnArgumentDoes() {
        Grammar grammar = Examples.sample("agreement.cdg");
        assertThat(Stream.of("the dog", "the dogs", "the sheep")
                        .map(phrase -> Examples.parse(grammar, phrase, "goal", "np{num=pl}")
                                .count()))
                .containsExactly(Examples.exactly(0), Examples.exactly(1), Examples.exactly(1));
        assertThat(Examples.field(Examples.parse(grammar, "dogs", "goal", "np{num=pl}"), "arcs"))
                .hasToString("[[[0, 1, np]]]");
        assertThatThrownBy(() -> Examples.parser(grammar, "goal", "np{num=?N}"))
                .hasMessageContaining("a goal has no variable");
    }

    @Test
    void theManualHasTheRulesOfTheCalculusAndOfTheChart() throws IOException {
        RuleTables.assertInManual(
                "cdg.md",
                Stream.of(CalculusRule.values()).map(CalculusRule::schema).toList());
        RuleTables.assertInManual(
                "cdg.md",
                Examples.parser(Examples.sample("whom.cdg")).algorithm().rules());
    }

    @Test
    void theDeficitsOfAStepAreSummedForEachPair() {
        Step meeting = Examples.steps(Examples.grammar("cdg", HOST), "y x z").get(4);
        assertThat(Examples.texts(DeficitTable.of(meeting).orElseThrow().draw(Folding.DEFAULT)))
                .containsSubsequence(
                        "↙d", "left", "0", "1", "right", "1", "0", "meet", "−1", "−1", "together", "0", "0");
    }
}
