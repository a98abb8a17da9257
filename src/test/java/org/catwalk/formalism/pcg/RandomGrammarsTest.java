package org.catwalk.formalism.pcg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.Examples;
import org.catwalk.deduction.listing.Count;
import org.catwalk.formalism.pcg.NaiveTrees.Formula;
import org.catwalk.formalism.pcg.NaiveTrees.Item;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the algorithms to the naive enumerator. {@code -Drounds=N} runs it for longer. */
class RandomGrammarsTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 150);
    private static final Formula VARIABLE = Formula.of("?x");

    private Random random;

    @ParameterizedTest
    @CsvSource({"true,0", "true,2", "false,0", "false,2"})
    void theReadingsAreExactlyTheTypableTrees(boolean linear, int empties) {
        int accepted = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            random = new Random(seed * 7919L + empties);
            List<Item> lexicon = lexicon(linear, empties > 0);
            List<String> words = empties > 0 ? words(0, 3) : words(1, 5);
            NaiveTrees naive = new NaiveTrees(lexicon, words);
            Formula goal = goal(naive, linear, empties);
            String text = text(lexicon, goal);
            Grammar grammar = Examples.grammar("pcg", text);
            if (seed % 3 == 0 && (empties == 0 || (linear && !text.contains("?")))) {
                Examples.assertGenerates(Examples.parser(grammar), 4);
            }
            for (String algorithm : linear ? List.of("linear", "chart") : List.of("chart")) {
                boolean mayNotEnd = empties > 0 && algorithm.equals("chart");
                Parse parse = Examples.parser(grammar, "algorithm", algorithm, "max-items", mayNotEnd ? "400" : "")
                        .parse(words);
                assertThat(mayNotEnd || parse.limit().isEmpty()).isTrue();
                if (parse.limit().isEmpty()) {
                    compare(parse, naive, goal, empties, algorithm + " on " + words + " with\n" + text);
                    accepted += parse.verdict() == Verdict.ACCEPTED ? 1 : 0;
                }
            }
        }
        assertThat(accepted).as("cases with a reading").isGreaterThan(ROUNDS / 8);
    }

    private static void compare(Parse parse, NaiveTrees naive, Formula goal, int empties, String description) {
        List<String> expected = IntStream.rangeClosed(0, empties)
                .mapToObj(n -> naive.readings(goal, n))
                .flatMap(List::stream)
                .sorted()
                .toList();
        boolean endless = parse.count() instanceof Count.Infinite;
        int most = endless ? expected.size() + 1 : 20_000;
        List<String> listed = Examples.readings(parse, most).stream()
                .map(Reading::fields)
                .map(fields -> fields.get("derivation") + " : " + fields.get("category"))
                .toList();
        if (listed.size() < most || endless) {
            assertThat(listed.stream()
                            .filter(reading -> emptyLeaves(reading) <= empties)
                            .sorted()
                            .toList())
                    .as(description)
                    .isEqualTo(expected);
        } else {
            assertThat(Set.copyOf(expected)
                            .containsAll(listed.stream()
                                    .filter(reading -> emptyLeaves(reading) <= empties)
                                    .toList()))
                    .as(description)
                    .isTrue();
        }
        if (endless) {
            assertThat(listed)
                    .as(description)
                    .isSortedAccordingTo(Comparator.comparing(RandomGrammarsTest::emptyLeaves));
        }
    }

    private static long emptyLeaves(String reading) {
        return reading.chars().filter(c -> c == 'ε').count();
    }

    /** Mostly the category of some tree, since a goal drawn blindly is seldom met. */
    private Formula goal(NaiveTrees naive, boolean closed, int empties) {
        List<Formula> types = naive.whole(random.nextInt(empties + 1)).stream()
                .map(NaiveTrees.Typed::type)
                .sorted(Comparator.comparing(type -> type.toString().length()))
                .limit(6)
                .toList();
        Formula goal = types.isEmpty() || random.nextInt(6) == 0 ? plain(1) : pick(types);
        return closed || random.nextBoolean() ? goal.map(variable -> Formula.of("a")) : goal;
    }

    private List<Item> lexicon(boolean linear, boolean emptyWords) {
        Map<String, Item> items = new LinkedHashMap<>();
        for (String word : emptyWords ? List.of("p", "q", "r", "ε") : List.of("p", "q", "r")) {
            for (int i = random.nextInt(word.equals("ε") ? 2 : 3); i >= 0; i--) {
                Formula type = random.nextBoolean() ? plain(random.nextInt(3)) : linear ? linear() : any(2);
                items.putIfAbsent(word + type.canonical(), new Item(word, type));
            }
        }
        return List.copyOf(items.values());
    }

    private Formula plain(int depth) {
        return depth == 0
                ? Formula.of(random.nextInt(4) == 0 ? "b" : "a")
                : join(connective(), plain(random.nextInt(depth)), plain(random.nextInt(depth)));
    }

    private Formula once(int depth) {
        return depth == 0 ? VARIABLE : join(connective(), once(depth - 1), plain(random.nextInt(5) / 4));
    }

    private Formula linear() {
        Formula binder = join(slash(), once(random.nextInt(5) / 2), once(random.nextInt(2)));
        return random.nextInt(4) == 0 ? join(slash(), binder, plain(0)) : binder;
    }

    private Formula any(int depth) {
        return depth == 0 || random.nextInt(6) == 0
                ? pick(List.of(VARIABLE, VARIABLE, Formula.of("?y"), plain(0)))
                : join(connective(), any(depth - 1), any(random.nextInt(depth)));
    }

    private Formula join(String connective, Formula one, Formula other) {
        return random.nextBoolean() ? new Formula(connective, one, other) : new Formula(connective, other, one);
    }

    private String slash() {
        return pick(List.of("/", "\\"));
    }

    private String connective() {
        return pick(List.of("/", "\\", "*"));
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    private static String text(List<Item> lexicon, Formula goal) {
        return lexicon.stream()
                .map(item -> item.word() + " :: " + item.type())
                .collect(Collectors.joining("\n", "goal " + goal + "\n", "\n"));
    }

    private List<String> words(int fewest, int most) {
        return Stream.generate(() -> pick(List.of("p", "q", "r")))
                .limit(fewest + random.nextInt(most - fewest + 1))
                .toList();
    }

    /** Without variables, Fig. 3 misses only a goal that is a product. With them it errs, and must then give a cause. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void figure3DiffersFromLinearOnlyByItsKnownFaults(boolean variables) {
        Set<String> outcomes = new HashSet<>();
        for (int seed = 0; seed < 2 * ROUNDS; seed++) {
            random = new Random(seed);
            List<Item> lexicon = lexicon(true, false).stream()
                    .map(item ->
                            variables ? item : new Item(item.word(), item.type().map(variable -> Formula.of("a"))))
                    .toList();
            List<String> words = words(1, 5);
            Formula goal = goal(new NaiveTrees(lexicon, words), true, 0);
            Grammar grammar = Examples.grammar("pcg", text(lexicon, goal));
            Parse linear = Examples.parser(grammar, "algorithm", "linear").parse(words);
            Parse figure = Examples.parser(grammar, "algorithm", "fig3").parse(words);
            Map<String, Object> printed = figure.secondOpinion().orElseThrow().value();
            boolean agrees =
                    printed.get("verdict").equals(linear.verdict() == Verdict.ACCEPTED ? "accepted" : "rejected");
            assertThat(figure.count()).isEqualTo(linear.count());
            assertThat(printed).containsEntry("agrees", agrees).hasSize(agrees ? 2 : 3);
            assertThat(agrees || variables || goal.name().equals("*"))
                    .as("%s with%n%s", words, text(lexicon, goal))
                    .isTrue();
            assertThat(printed).doesNotContainEntry("mixed", List.of());
            outcomes.add(printed.get("verdict") + " " + agrees);
        }
        assertThat(outcomes).contains("accepted true", "rejected true", "rejected false");
    }

    private Formula slashes(int depth) {
        return depth == 0
                ? Formula.of("a")
                : join(slash(), slashes(random.nextInt(depth)), slashes(random.nextInt(depth)));
    }

    @Test
    void ckyFindsExactlyTheTrees() {
        int accepted = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            random = new Random(seed);
            List<Item> lexicon = Stream.of("p", "q", "r")
                    .flatMap(word -> Stream.generate(() -> slashes(random.nextInt(3)))
                            .limit(3)
                            .distinct()
                            .map(type -> new Item(word, type)))
                    .toList();
            List<String> words = words(1, 5);
            Parse parse = Examples.parser(Examples.grammar("pcg", text(lexicon, Formula.of("a"))), "algorithm", "cky")
                    .parse(words);
            compare(parse, new NaiveTrees(lexicon, words), Formula.of("a"), 0, words + " with\n" + lexicon);
            accepted += parse.verdict() == Verdict.ACCEPTED ? 1 : 0;
        }
        assertThat(accepted).isGreaterThan(ROUNDS / 8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "chart"})
    void theBestReadingsAreTheFirstOfAllReadingsSorted(String algorithm) {
        int ambiguous = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            random = new Random(seed);
            List<Item> lexicon = lexicon(algorithm.equals("linear"), false);
            List<String> words = words(2, 4);
            Grammar grammar = Examples.grammar(
                    "pcg",
                    text(lexicon, goal(new NaiveTrees(lexicon, words), true, 0))
                            .lines()
                            .map(line -> line.contains("::") ? line + " @ " + (random.nextInt(41) - 30) / 10.0 : line)
                            .collect(Collectors.joining("\n")));
            List<Long> all =
                    scores(Examples.parser(grammar, "algorithm", algorithm).parse(words), 100_000);
            assertThat(scores(
                            Examples.parser(grammar, "algorithm", algorithm, "best", "4")
                                    .parse(words),
                            4))
                    .isEqualTo(all.stream()
                            .sorted(Comparator.reverseOrder())
                            .limit(4)
                            .toList());
            ambiguous += new HashSet<>(all).size() > 1 ? 1 : 0;
        }
        assertThat(ambiguous).isGreaterThan(ROUNDS / 40);
    }

    private static List<Long> scores(Parse parse, int most) {
        return Examples.readings(parse, most).stream()
                .map(reading -> Scored.of(reading).orElseThrow())
                .toList();
    }
}
