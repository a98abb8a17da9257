package org.catwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeaningCommandsTest {
    private static final String FARM = "sample-grammars/lambek/farm.lambek";
    private static final String SCOPE = "every farmer feeds a dog";

    @TempDir
    Path folder;

    private String copyOfFarm(String model) throws IOException {
        Files.writeString(folder.resolve("farm.model"), model);
        return Files.copy(Path.of(FARM), folder.resolve("farm.lambek")).toString();
    }

    private static JsonNode readings(Run run) throws IOException {
        return run.json().get(0).get("readings");
    }

    @Test
    void eachReadingIsJudgedInTheModelBesideTheGrammar() throws IOException {
        Run run = Run.of("parse", FARM, SCOPE, "--format", "json");
        assertThat(run.status()).isZero();
        assertThat(readings(run).findValuesAsText("truth")).containsExactly("true", "false");
        assertThat(readings(Run.of("parse", FARM, "old dog", "--goal", "n", "--format", "json"))
                        .findValuesAsText("denotation"))
                .containsExactly("{s}");
    }

    @Test
    void aBrokenModelIsLeftOutUnlessItWasAskedFor() throws IOException {
        String grammar = copyOfFarm("dog => {r\n");
        Run beside = Run.of("parse", grammar, SCOPE, "--format", "json");
        assertThat(beside.status()).isZero();
        assertThat(beside.err()).contains("farm.model:1:", "this model is not used");
        assertThat(readings(beside).findValues("truth")).isEmpty();
        assertThat(Run.of("parse", grammar, SCOPE, "--model", "farm.model").status())
                .isEqualTo(2);
        assertThat(Run.of("check", folder.resolve("farm.model").toString()).err())
                .contains("farm.model:1:", "error", "^");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0; reduce, FARM, Rex barks
            1; reduce, FARM, barks Rex
            3; reduce, --formula, (λx. x x)(λx. x x)
            2; reduce, --formula, λx.
            0; reduce, --formula, (λx. x) a, --answer, a
            1; reduce, --formula, (λx. x) a, --answer, b
            2; reduce, FARM, Rex barks, --answer, a
            2; reduce, sample-grammars/acg/garden.acg, Ada hums
            0; entails, FARM, every dog barks, every old dog barks
            1; entails, FARM, Rex barks
            2; entails, FARM, barks Rex
            2; entails, FARM
            2; entails, --formula, p, p(a)
            2; entails, sample-grammars/cdg/first.cdg, a
            2; entails, --formula, D_e(a), p
            3; entails, --formula, ∀R. R a a a ∨ ¬R a a a
            1; entails, sample-grammars/acg/garden.acg, some bee hums, every bee hums
            0; distinguish, sample-grammars/acg/garden.acg, every bee visits some rose
            1; distinguish, FARM, Rex barks
            1; distinguish, --formula, p ∧ q, q ∧ p
            """)
    void theExitStatusTellsTheOutcome(int status, String arguments) {
        Run run = Run.of(arguments.replace("FARM", FARM).split(", ", -1));
        assertThat(run.status()).as(run.out() + run.err()).isEqualTo(status);
        assertThat(status == 2 ? run.err() : run.out() + run.err()).isNotBlank().doesNotContain("Exception", "valid");
    }

    @Test
    void aCountermodelTellsTheReadingsApartWhenItIsUsedAsAModel() throws IOException {
        List<JsonNode> findings =
                Run.of("distinguish", FARM, SCOPE, "--format", "json").json();
        assertThat(findings).map(finding -> finding.get("verdict").asText()).containsExactly("countermodel", "none");
        Run run = Run.of("parse", copyOfFarm(findings.get(0).get("model").asText()), SCOPE, "--format", "json");
        assertThat(readings(run).findValuesAsText("truth")).containsExactly("true", "false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lambek/farm.lambek", "pcg/school.pcg", "ccg/island.ccg", "acg/garden.acg"})
    void eachTypedSamplePassesItsSuiteInItsModel(String sample) {
        assertThat(Run.of("test", "sample-grammars/" + sample).status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            => true: every dog barks                    # failed    # should be true, but is false (counterexample s)
            => true: every farmer feeds a dog           # failed    # but is true and false
            => true: barks Rex                          # failed    # is rejected
            => a dog barks |= every dog barks           # failed    # dog => {a, b}
            => Rex barks; a dog barks |/= Rex barks     # failed    # no countermodel with up to 4 individuals
            --max-size 1 ¶ => a dog barks ⊭ every dog barks # failed # up to 1 individual
            --model none.model ¶ => true: Rex barks     # failed    # none.model
            --max-items 1 ¶ => true: Rex barks          # undecided # --max-items
            """)
    void aSuiteLineThatDoesNotHoldSaysWhy(String lines, String status, String reason) throws IOException {
        String grammar = copyOfFarm(Files.readString(Path.of("sample-grammars/lambek/farm.model")));
        Files.writeString(folder.resolve("farm.sentences"), lines.replace(" ¶ ", "\n"));
        JsonNode line = Run.of("test", grammar, "--format", "json")
                .json()
                .get(0)
                .get("sentences")
                .get(0);
        assertThat(line.get("status").asText()).isEqualTo(status);
        assertThat(line.get("reason").asText()).contains(reason);
    }

    @Test
    void latexHasTheSignsAndTheTypes() {
        assertThat(Run.of("export", FARM, "every old dog feeds the goat", "--terms", "--format", "latex")
                        .out())
                .contains("\\forall", "\\rightarrow", "\\wedge", "\\iota", "\\lambda", "\\langle")
                .matches("\\p{ASCII}*");
    }

    @Test
    void aTruthThatRunsOutOfTimeCostsNoReadingItsPlace() throws IOException {
        String entry = "a :: s : ∀u v w x y z. ¬far(u, v, w, x, y, z)\n";
        Path grammar = Files.writeString(
                folder.resolve("far.pcg"), entry + entry.replace('∀', '∃').replace("¬", ""));
        Files.writeString(
                folder.resolve("far.model"),
                IntStream.range(0, 500)
                        .mapToObj(i -> "i" + i)
                        .collect(Collectors.joining(", ", "far => {}\nD_e => {", "}")));
        Run run = Run.of("parse", grammar.toString(), "a", "--timeout", "1.5", "--format", "json");
        assertThat(run.status()).isZero();
        assertThat(readings(run).findValuesAsText("cause")).containsExactly("limit", "limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"reduce", "entails", "distinguish"})
    void theOptionsOfParseAreTakenButNoModelPlaysAPart(String command) throws IOException {
        Run plain = Run.of(command, FARM, SCOPE, "--format", "json");
        Run given = Run.of(command, FARM, SCOPE, "--format", "json", "--model", "farm.model");
        assertThat(given.status()).isEqualTo(plain.status());
        assertThat(given.json()).isNotEmpty().isEqualTo(plain.json());
    }

    @Test
    void anAbstractGrammarMayGiveTheNameOfALogicalConstantToOneOfItsOwn() throws IOException {
        Path grammar = Files.writeString(folder.resolve("own.acg"), """
                signature Syn = s : type; RAIN : s; end
                signature Str = o : type; rain : o -> o; end
                signature Log = e, t : type; ann : e; wet : t; and : e -> t; infix & : t -> t -> t; end
                lexicon form (Syn) : Str = s := o -> o; RAIN := rain; end
                lexicon sem (Syn) : Log = s := t; RAIN := wet & (and ann); end
                """);
        Files.writeString(folder.resolve("own.model"), "ann => a\nwet => True\nand => {a}\n");
        JsonNode reading = readings(
                        Run.of("parse", grammar.toString(), "rain", "--lexicon", "form", "--format", "json"))
                .get(0);
        assertThat(reading.get("formula").asText()).isEqualTo("wet ∧ and(ann)");
        assertThat(reading.get("truth").asText()).isEqualTo("true");
    }
}
