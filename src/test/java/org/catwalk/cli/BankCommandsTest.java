package org.catwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The banks here are model-written, and small enough for every score to be worked out on paper. */
class BankCommandsTest {
    private static final String CONLLU = """
            1\tcats\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_
            2\tfish\t_\tVERB\t_\t_\t0\troot\t_\t_

            1\tcats\t_\tNOUN\t_\t_\t2\tcompound\t_\t_
            2\tfish\t_\tNOUN\t_\t_\t0\troot\t_\t_

            1\tdogs\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_
            2\tfish\t_\tVERB\t_\t_\t0\troot\t_\t_
            """;
    private static final String CDG = """
            goal root
            cats :: nsubj @ -1
            cats :: compound @ -3
            fish :: [nsubj\\root]
            fish :: [compound\\root] @ -0.5
            """;
    private static final String AUTO = """
            ID=1
            (<T S 1 2> (<L NP _ _ cats NP>) (<L S\\NP _ _ fish S\\NP>) )
            ID=2
            (<T S 1 2> (<L NP _ _ cats NP>)
            ID=3
            (<T S 1 2> (<L NP _ _ cats NP>) (<L NP _ _ fish NP>) )
            """;

    @TempDir
    Path folder;

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.conllu", "train", "mine.cdg"})
    void aForgottenSuiteNameCostsNoFile(String name) throws IOException {
        String text = name.endsWith(".cdg") ? CDG : CONLLU;
        Run run = Run.of("extract", "--suite", write(name, text), write("b.conllu", CONLLU));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("not overwritten");
        assertThat(folder.resolve(name)).hasContent(text);
    }

    @Test
    void anEarlierSuiteIsReplacedAndPasses() throws IOException {
        Run run = Run.of("extract", "--suite", write("g.sentences", "old line\n"), write("b.conllu", CONLLU));
        assertThat(Files.readString(folder.resolve("g.sentences")))
                .contains("dogs fish")
                .doesNotContain("old");
        assertThat(Run.of("test", write("g.cdg", run.out())).status()).isZero();
    }

    @Test
    void extractTotalsWhatItSkipsAndItsGrammarMakesEveryTreeKept() throws IOException {
        String bank = write("b.auto", AUTO);
        Run run = Run.of("extract", bank);
        assertThat(run.err()).contains("b.auto:4:").contains("skipped 1 of 3 sentences");
        assertThat(Run.of("explain", write("g.ccg", run.out()), "--gold", bank).status())
                .isZero();
    }

    @Test
    void banksOfTwoKindsAndOptionsOfTheOtherKindAreRefused() throws IOException {
        Run mixed = Run.of("extract", write("a.conllu", CONLLU), write("b.auto", AUTO));
        assertThat(mixed.status()).isEqualTo(2);
        assertThat(mixed.err()).contains("one at a time");
        Run option = Run.of("extract", write("b.auto", AUTO), "--iterate");
        assertThat(option.status()).isEqualTo(2);
        assertThat(option.err()).contains("--iterate does not apply");
    }

    @Test
    void checkCountsACompressedBankAndNamesItsUnexplainedNode() throws IOException {
        Path path = folder.resolve("b.auto.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(path))) {
            out.write(AUTO.getBytes(StandardCharsets.UTF_8));
        }
        JsonNode json =
                Run.of("check", path.toString(), "--format", "json").json().get(0);
        assertThat(List.of(
                        json.get("trees").asInt(),
                        json.get("words").asInt(),
                        json.get("skipped").asInt()))
                .containsExactly(2, 4, 1);
        assertThat(json.get("unexplained")).hasToString("[{\"line\":6,\"children\":[\"NP\",\"NP\"],\"parent\":\"S\"}]");

        Files.write(path, Arrays.copyOf(Files.readAllBytes(path), 30));
        Run cut = Run.of("check", path.toString());
        assertThat(cut.status()).isEqualTo(2);
        assertThat(cut.err()).contains("b.auto.gz").contains("cut short");
    }

    @Test
    void evaluateCountsEveryWordOfAnUnparsedSentenceAsWrong() throws IOException {
        Run run = Run.of("evaluate", write("g.cdg", CDG), write("b.conllu", CONLLU), "--format", "json");
        assertThat(run.status()).isZero();
        assertThat(run.out().strip())
                .isEqualTo(
                        "{\"sentences\":3,\"words\":6,\"parsed\":2,\"undecided\":0,\"exact\":1,\"unlabelled\":4,\"labelled\":3,"
                                + "\"errors\":[{\"gold\":\"compound\",\"found\":\"nsubj\",\"count\":1}]}");
    }

    @Test
    void explainSaysWhyEachGoldTreeLost() throws IOException {
        String grammar = write("g.cdg", CDG);
        String bank = write("b.conllu", CONLLU);
        Run run = Run.of("explain", grammar, "--gold", bank, "--format", "json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json())
                .extracting(json -> json.get("gold").toString())
                .containsExactly(
                        "{\"status\":\"best\",\"score\":-1,\"rank\":1}",
                        "{\"status\":\"outranked\",\"score\":-3.5,\"rank\":2}",
                        "{\"status\":\"word\",\"words\":[1]}");
        assertThat(Run.of("explain", grammar, "--gold", bank, "--tree", "2").out())
                .containsPattern(
                        "(?s)Only the gold tree uses:.*line 3 +-3.*line 5 +-0.5.*Only the best reading uses:.*line 2 +-1");
    }

    @Test
    void supertagsReplaceAWordsEntries() throws IOException {
        String grammar = write("g.cdg", CDG);
        String tags = write("t.jsonl", """
                [{"word":"dogs","supertags":[{"tag":"nsubj","score":-2},{"tag":"compound","score":-0.25},{"tag":"[","score":0}]},{"word":"fish"}]
                """);
        Run run = Run.of("parse", grammar, "--supertags", tags, "--best", "2", "--format", "json");
        assertThat(run.json().get(0).get("readings"))
                .extracting(reading -> reading.get("score").asDouble())
                .containsExactly(-0.75, -2.0);
        assertThat(run.err()).contains("t.jsonl:1").contains("warning");

        Run broken = Run.of("parse", grammar, "--supertags", write("bad.jsonl", "[{\"word\":\"fish\"}]\ncats fish\n"));
        assertThat(broken.status()).isEqualTo(2);
        assertThat(broken.err()).contains("bad.jsonl:2");
    }
}
