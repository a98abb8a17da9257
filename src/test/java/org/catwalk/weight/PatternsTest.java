package org.catwalk.weight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.catwalk.Examples;
import org.catwalk.formalism.Formalisms;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.FileException;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternsTest {
    private static Optional<WordPattern> read(String text) {
        return WordPattern.read(Scanner.of(text));
    }

    @ParameterizedTest
    @CsvSource({"A4, DIGIT", "?!, SYMBOL", "Élan, CAPITAL", "(Ann), LOWER", "猫, LOWER"})
    void aTokenHasTheFirstShapeThatApplies(String token, Shape shape) {
        assertThat(Shape.of(token)).isEqualTo(shape);
    }

    @Test
    void onlyAWholePatternIsOne() {
        assertThat(read("unknown  lower*ção::x")).map(WordPattern::toString).contains("unknown lower *ção");
        assertThat(read("any * => N")).contains(new WordPattern(WordPattern.Keyword.ANY, null, ""));
        assertThat(List.of("any :: x", "any* :: x", "anyone *", "any *3", "unknown lowest :: x"))
                .allMatch(text -> read(text).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            pcg; a :: s;  unknown lower :: s
            cdg; a :: S;  any digit:: S
            ccg; :- S;    unknown capital => S
            """)
    void aForgottenStarIsNamedAndItsFixMendsTheFile(String extension, String first, String second)
            throws FileException {
        String text = first + "\n" + second + "\n";
        Diagnostic error = Formalisms.of("a." + extension)
                .read(new SourceText("", text), Token.IGNORED)
                .diagnostics()
                .get(0);
        assertThat(error.message()).contains("a pattern ends in '*'");
        assertThat(Examples.diagnostics(
                        extension, Edit.applyAll(error.fixes().get(0).edits(), text)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"glorp, '', a e", "glorps, '', b f", "Glorps, '', b", "Glorp, '', c", "ss, '', d b f", "dogs, f, f b"})
    void theLongestEndingWinsAndThenAShape(String token, String own, String entries) {
        Map<WordPattern, List<String>> all = new HashMap<>();
        Map.of(
                        "unknown *",
                        "a",
                        "unknown *s",
                        "b",
                        "unknown capital *",
                        "c",
                        "unknown lower *ss",
                        "d",
                        "any lower *",
                        "e",
                        "any lower *s",
                        "b f")
                .forEach((pattern, given) -> all.put(read(pattern).orElseThrow(), Words.split(given)));
        assertThat(new Patterns<>(all).entriesOf(token, Words.split(own), entry -> entry))
                .isEqualTo(Words.split(entries));
    }

    @Test
    void rareWordsTeachTheirEndings() {
        Map<String, Map<String, Integer>> counts = new TreeMap<>(Map.of("bed", Map.of("noun", 50)));
        List.of("baked", "hiked", "waved", "towed").forEach(word -> counts.put(word, Map.of("verb", 1)));
        List.of("oar", "keel", "mast", "Ann").forEach(word -> counts.put(word, Map.of("noun", 1)));
        Guesser<String> guesser = new Guesser<>(counts, 2, 4);
        assertThat(guesser.guesses())
                .map(guess -> guess.pattern(WordPattern.Keyword.UNKNOWN).toString())
                .containsExactly("unknown *", "unknown lower *", "unknown lower *d", "unknown lower *ed");
        assertThat(guesser.guess("Zed").shares()).containsEntry("verb", 0.5);
        assertThat(guesser.guess("rope").shares()).containsEntry("verb", (4 + 3.0) / (7 + 6));
        assertThat(guesser.guess("rowed").shares().get("verb")).isBetween(0.8, 0.9);
    }
}
