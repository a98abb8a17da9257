package org.catwalk.grammar.advice.slash;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case is one mistake in a good grammar, with no suite to help. */
class SlashAdviceTest {
    private static final String GOOD = """
        let VP = np\\s
        Ann, Bob :: np
        the :: np/n
        cat :: n
        black :: n/n
        sleeps :: VP
        runs :: np\\s
        sees :: VP/np
        talks :: VP/pp
        to :: pp/np
        that :: (n\\n)/VP
        """;

    @TempDir
    Path folder;

    private JsonNode explain(String extension, String text, String... arguments) throws IOException {
        Path file = Files.writeString(folder.resolve("g." + extension), text);
        return Run.of(Stream.concat(Stream.of("explain", file.toString(), "--format", "json"), Stream.of(arguments))
                        .toArray(String[]::new))
                .json()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sees :: | sees, gives :: | Ann gives Bob the cat | Give “gives” a second np on its right. | “gives” takes one np on its right, so the np “the cat” is left over.",
                "sees :: | puts :: | Ann puts the cat to Bob | Give “puts” a pp on its right, after its np. | so the pp “to Bob” is left over",
                "VP = np\\s | VP = s\\np | Ann sleeps | Write the category of the abbreviation VP as np\\s | the np “Ann”",
                "black :: n/n | black :: n\\n | the black cat sleeps | Make “black” take its n on the right. | the n “cat” is on its right",
                "to :: pp/np | to :: PP/np | Ann talks to Bob | Make “to” give a pp, not a PP. | “talks” needs a pp on its right",
                "(n\\n)/VP | (n\\n)/s | the cat that sleeps sees Ann | Make “that” take an np\\s on its right, not an s. | “sleeps” is an np\\s"
            })
    void theFirstAdviceUndoesTheMistake(String right, String wrong, String sentence, String advice, String reason)
            throws IOException {
        for (String extension : List.of("pcg", "lambek")) {
            JsonNode answer = explain(extension, GOOD.replace(right, wrong), sentence);
            assertThat(answer.at("/advice/0/text").asText()).as(extension).startsWith(advice);
            assertThat(answer.get("reason").asText()).contains(reason);
            assertThat(answer.get("advice")).map(piece -> piece.get("text")).doesNotHaveDuplicates();
            assertThat(answer.get("repairs")).isNotEmpty();
        }
    }

    @Test
    void aSequentThatNeedsRegroupingIsSentToL() throws IOException {
        JsonNode answer = explain("lambek", GOOD, "--calculus", "NL", "a/b, b/c => a/c");
        assertThat(answer.at("/advice/0/args")).hasToString("[]");
        assertThat(answer.get("reason").asText()).contains("regrouped", "NL does not");
    }

    @Test
    void anEmptyAntecedentIsBlamedOnTheCalculus() throws IOException {
        JsonNode answer = explain(
                "lambek", "calculus L*\n" + GOOD + "very :: (n/n)/(n/n)\n", "--unwanted", "the very cat sleeps");
        assertThat(answer.at("/advice/0/text").asText()).isEqualTo("Make the file's calculus L.");
    }

    @Test
    void aSecondWordOrderGetsASecondEntryWithItsArgumentsInPlace() throws IOException {
        Files.writeString(
                folder.resolve("g.sentences"),
                "Ali kitabı çocuğa verdi\nAli çocuğa kitabı verdi => give(Ali, kitabı, çocuğa)\n");
        JsonNode first = explain(
                        "pcg",
                        "Ali :: np\nkitabı :: acc\nçocuğa :: dat\nverdi :: dat\\(acc\\(np\\s)) : λr t x. give(x, t, r)\n",
                        "Ali çocuğa kitabı verdi")
                .at("/advice/0");
        assertThat(first.at("/edits/0/text").asText())
                .isEqualTo("verdi :: acc\\(dat\\(np\\s)) : λt r x. give(x, t, r)\n");
        assertThat(List.of(first.get("mends").asInt(), first.get("breaks").asInt()))
                .containsExactly(1, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"λP. ιx. P(x)", "λP. iota x. P(x)", "λP. P"})
    void aNewWordNeverGetsAnotherWordsMeaning(String meaning) throws IOException {
        JsonNode answer = explain("pcg", GOOD.replace("the :: np/n", "the :: np/n : " + meaning), "some cat sleeps");
        assertThat(answer.at("/advice/0/edits/0/text").asText()).isEqualTo("some :: np/n\n");
    }

    @Test
    void aSoundCategoryIsNotSaidToBeInTheOtherNotation() throws IOException {
        JsonNode answer = explain(
                "pcg", "Mia, Tom :: np\nsingt :: np\\s\nsingt, sieht :: (np\\s)/np\n", "--unwanted", "Mia singt Tom");
        assertThat(answer.get("advice"))
                .map(piece -> piece.get("text").asText())
                .isNotEmpty()
                .noneMatch(text -> text.contains("backslash"));
    }
}
