package org.catwalk.formalism.pcg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.catwalk.Examples;
import org.catwalk.grammar.SecondOpinion;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Figure3Test {
    private static SecondOpinion printed(String lines, String sentence) {
        return Examples.parse(Examples.grammar("pcg", lines.replace("; ", "\n")), sentence, "algorithm", "fig3")
                .secondOpinion()
                .orElseThrow();
    }

    @Test
    void theStepsAreThePapersSequents() {
        assertThat(Examples.steps(Examples.sample("anbncn.pcg"), "a b c", "algorithm", "fig3"))
                .map(step -> step.explanation().rule() + " " + step.text())
                .endsWith(
                        "Shifting (0, s/(b⊗c) ▷ b⊗c → s, 1)",
                        "Shifting (0, s/α2 ◁ (s/α2)\\(s/(b⊗(α2⊗c))) → s/(b⊗(α2⊗c)), 1)",
                        "Prediction (1, ▷ b, c → b⊗c, 1)",
                        "Completion (1, b ▷ c → b⊗c, 2)",
                        "Completion (1, b, c → b⊗c, 3)",
                        "Completion (0, s/(b⊗c), b⊗c → s, 3)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"anbncn.pcg", "ww.pcg", "dutch.pcg"})
    void itIsRightOnThePapersExamples(String sample) {
        assertThat(Examples.suite(sample).expectations())
                .isNotEmpty()
                .allSatisfy(line -> assertThat(new Parser(
                                        Examples.sample(sample), line.settings().with("algorithm", "fig3"))
                                .parse(line.words())
                                .secondOpinion()
                                .orElseThrow()
                                .value())
                        .containsEntry("agrees", true));
    }

    @Test
    void aWrongAcceptanceBlamesItsCellAndLeavesTheVerdictRight() {
        Parse parse = Examples.parse(Examples.sample("figure3.pcg"), "x x y a a", "algorithm", "fig3");
        assertThat(parse.verdict()).isEqualTo(Verdict.REJECTED);
        assertThat(parse.secondOpinion().orElseThrow().value())
                .isEqualTo(Map.of("verdict", "accepted", "agrees", false, "mixed", List.of("α(1,1,4)")));
        assertThat(parse.secondOpinion().orElseThrow().text().toString())
                .contains("Fig. 3 as printed", "wrong", "α(1,1,4)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x :: (t/α)/(s/α); f :: s/a; z :: s/(t/a) | z x f | 0 | 3",
                "x :: (s/α)/α; a :: a; b :: b | x a b a b | 1 | 3",
                "id :: α/α; m :: s/((a/a)*(b/b)) | m id id | 0 | 3",
                "goal a*b; a :: a; b :: b | a b | 0 | 2",
                "ε :: s/a; a :: a | a | 0 | 1"
            })
    void aWrongRejectionNamesTheMissingPhrase(String lexicon, String sentence, int from, int to) {
        assertThat(printed(lexicon, sentence).value())
                .isEqualTo(Map.of("verdict", "rejected", "agrees", false, "missing", List.of(from, to)));
    }

    @Test
    void anEmptyWordServesAsAnArgument() {
        assertThat(printed("f :: s/(a*b); ε :: a; b :: b", "f b").value()).containsEntry("verdict", "accepted");
    }

    @Test
    void aLimitLeavesItUndecided() {
        assertThat(Examples.parse(Examples.sample("anbncn.pcg"), "a a b b c c", "algorithm", "fig3", "max-items", "5")
                        .secondOpinion()
                        .orElseThrow()
                        .value())
                .containsEntry("verdict", "undecided")
                .containsEntry("agrees", null);
    }

    @Test
    void itHasAVerdictWhenAWordIsUnknown() {
        assertThat(printed("a :: s", "a b").value()).isEqualTo(Map.of("verdict", "rejected", "agrees", true));
    }
}
