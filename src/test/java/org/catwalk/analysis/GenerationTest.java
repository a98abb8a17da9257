package org.catwalk.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.catwalk.Examples;
import org.catwalk.cli.Run;
import org.catwalk.grammar.capability.Formulas;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GenerationTest {
    static List<List<String>> generate(Parser parser, int length) {
        List<List<String>> sentences = new ArrayList<>();
        assertThat(Generation.run(parser, length, Budget.unlimited(), sentences::add))
                .isEmpty();
        return sentences;
    }

    /** As long as that takes only some thousands of parses. */
    @ParameterizedTest
    @MethodSource("org.catwalk.Examples#samples")
    void itGivesWhatParsingEveryStringGives(String name) {
        Parser parser = Examples.parser(Examples.sample(name));
        int words = parser.vocabulary().orElseThrow().size();
        Examples.assertGenerates(parser, Math.min(7, (int) (Math.log(2500) / Math.log(Math.max(2, words)))));
    }

    @ParameterizedTest
    @MethodSource("org.catwalk.Examples#samples")
    void itAgreesWithTheShortSentencesOfTheSuite(String name) {
        Parser parser = Examples.parser(Examples.sample(name));
        Set<List<String>> all = new HashSet<>(generate(parser, 4));
        assertThat(Examples.suite(name).expectations())
                // Generating leaves out the words that only a pattern gives.
                .filteredOn(line -> line.words().size() <= 4
                        && parser.parse(line.words()).sentence().guessed().isEmpty()
                        && Formulas.tokens(parser.algorithm(), line.words()).isEmpty()
                        && line.settings().equals(Settings.DEFAULT))
                .allMatch(line -> all.contains(line.words()) == line.grammatical());
        assertThat(all.stream().limit(200))
                .allMatch(words -> parser.parse(words).verdict() == Verdict.ACCEPTED);
    }

    @Test
    void itReachesLengthsAtWhichTheStringsCannotAllBeTried() {
        assertThat(generate(Examples.parser(Examples.sample("anbncn.pcg")), 30))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 10)
                        .mapToObj(n -> Words.split("a ".repeat(n) + "b ".repeat(n) + "c ".repeat(n)))
                        .toList());
        assertThat(generate(Examples.parser(Examples.sample("mix.cdg")), 9)).hasSize(6 + 90 + 1680);
    }

    @Test
    void emptyWordsGiveTheEmptySentence() {
        assertThat(generate(Examples.parser(Examples.grammar("pcg", "ε :: s\nε :: s/s\na :: (s/b)/s\nb :: b")), 4))
                .map(Words::join)
                .containsExactly("ε", "a b", "a a b b");
    }

    @Test
    void aLimitSaysWhereItCutTheList() {
        Run run = Run.of("generate", "sample-grammars/pcg/english.pcg", "--max-length", "9", "--max-items", "150");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).startsWith("John sleeps\nMary sleeps\n");
        assertThat(run.err()).contains("cut short: at sentences of", "--max-items");
    }
}
