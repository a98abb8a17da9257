package org.catwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {
    private static final String ENGLISH = "sample-grammars/pcg/english.pcg";

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void parsePrintsTheMeaningAndTheProof() {
        Run run = Run.of("parse", ENGLISH, "John sleeps");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("accepted: 1 reading", "Reading 1: sleep(John)", "── \\E");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void jsonHasALineForEachSentence() throws IOException {
        Run run = Run.withInput(
                "John saw a man with a telescope\r\n\r\nε\r\nMary.\u00A0sleeps",
                "parse",
                ENGLISH,
                "--input",
                "-",
                "--format",
                "json",
                "--max-readings",
                "1");
        List<JsonNode> results = run.json();
        assertThat(run.status()).isEqualTo(1);
        assertThat(results)
                .extracting(result -> result.get("verdict").asText())
                .containsExactly("accepted", "rejected", "rejected");
        assertThat(results.get(0).get("count").asInt()).isEqualTo(2);
        assertThat(results.get(0).get("readings")).hasSize(1);
        assertThat(results.get(0).at("/stats/millis").isNumber()).isTrue();
        assertThat(results.get(1).get("tokens")).isEmpty();
        assertThat(results.get(2).get("unknownWords")).hasToString("[\"Mary.\"]");
        assertThat(results.get(2).at("/nearSpellings/Mary./0").asText()).isEqualTo("Mary");
    }

    @Test
    void undecidedOutranksRejectedAndHidesTheCount() throws IOException {
        Run run = Run.of("parse", ENGLISH, "John", "John saw a man", "--max-items", "4", "--format", "json");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().get(1).get("count").isNull()).isTrue();
        assertThat(run.json().get(1).get("limit").asText()).contains("--max-items");
    }

    @Test
    void traceEndsWithWhatParsePrints() throws IOException {
        List<JsonNode> lines =
                Run.of("trace", ENGLISH, "John sleeps", "--format", "json").json();
        assertThat(lines).hasSize(7);
        assertThat(lines.get(4).toString())
                .startsWith("{\"step\":5,\"rule\":\"Completion\",\"premises\":[4,1],\"conclusion\":\"(0, s, 2)\"");
        assertThat(lines.get(6).get("verdict").asText()).isEqualTo("accepted");
        assertThat(Run.of("trace", ENGLISH, "John sleeps", "--failures").out())
                .contains("The goal needs an s, but “John” is an np.");
    }

    @Test
    void checkShowsTheLineAndACaret() throws IOException {
        String bad = file("BAD.PCG", "a :: s\nb :: s/)");
        Run run = Run.of("check", bad, ENGLISH);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .isEqualTo(bad + ":2:8: error: expected a category, but found ')'\n    b :: s/)\n           ^\n");
        assertThat(run.out()).contains("no problems");
        assertThat(Run.of("check", bad, "--format", "json")
                        .json()
                        .get(0)
                        .at("/diagnostics/0/column")
                        .asInt())
                .isEqualTo(8);
        assertThat(Run.of("check", "--classify", file("g.pcg", "a :: s/α")).out())
                .contains("only once (F1)");
    }

    @Test
    void testNamesTheLinesThatFail() throws IOException {
        String grammar = file("g.pcg", "a :: s");
        assertThat(Run.of("test", grammar).err()).contains("it has no suite");
        String suite = file("g.sentences", "a\na a");
        Run run = Run.of("test", grammar);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains(suite + ":2: failed: a a: should be accepted", "1 of 2 passed");
        assertThat(Run.of("test", grammar, "--format", "json")
                        .json()
                        .get(0)
                        .get("failed")
                        .asInt())
                .isEqualTo(1);
        file("g.sentences", "--algorithm fast\na");
        assertThat(Run.of("test", grammar).status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "prase | did you mean 'parse'?",
                "parse missing.pcg a | missing.pcg: no such file",
                "parse pom.xml a | must end in .pcg",
                "parse G | give a sentence",
                "parse G a --gaol s | did you mean '--goal'?",
                "parse G a --goal s/ | the goal 's/' cannot be read",
                "parse G a --algorithm earley | choose auto, linear",
                "parse G a --format xml | there is no format 'xml'",
                "parse G a --timeout 0 | --timeout needs a number of seconds above 0",
                "parse G a --max-items few | --max-items needs a whole number",
                "parse G a --max-readings -1 | --max-readings needs a whole number",
                "trace G John sleeps | put a sentence in quotation marks"
            })
    void misuseGetsAReasonAndStatusTwo(String line, String reason) {
        Run run = Run.of(Words.split(line.replace("G", ENGLISH)).toArray(String[]::new));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void everyCommandHasHelpWithExamples() {
        for (String command : Cli.commands()) {
            assertThat(Run.of(command, "--help").out()).contains("Examples:", "  catwalk " + command + " ");
        }
        assertThat(Run.of("--version").out()).matches("catwalk \\d+\\.\\d+\\.\\d+\\R");
    }
}
