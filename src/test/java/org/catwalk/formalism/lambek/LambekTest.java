package org.catwalk.formalism.lambek;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.catwalk.Examples;
import org.catwalk.RuleTables;
import org.catwalk.cli.Run;
import org.catwalk.deduction.listing.Count;
import org.catwalk.figure.Folding;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LambekTest {
    private static final String SCOPE = """
            everyone :: s/(np\\s)
            everyone, someone :: (s/np)\\s
            someone :: s/(np\\s)
            thinks :: (np\\s)/s
            likes, saw :: (np\\s)/np
            John :: np
            a :: np/n
            man :: n
            with :: (n\\n)/np
            with :: ((np\\s)\\(np\\s))/np
            """;

    private static Parse parse(String input, String... options) {
        return Examples.parse(Examples.grammar("lambek", SCOPE), input, options);
    }

    @Test
    void theCountsHaveTheirClosedForms() {
        assertThat(parse("John saw a man" + " with a man".repeat(12)).count()).isEqualTo(Examples.catalan(13));
        assertThat(parse("everyone thinks ".repeat(8) + "everyone likes someone")
                        .count())
                .isEqualTo(Examples.exactly(18));
        assertThat(parse("a/a, ".repeat(20) + "a" + ", a\\a".repeat(20) + " => a")
                        .count())
                .isEqualTo(new Count.Finite(Examples.binomial(40, 20)));
    }

    @Test
    void aProductIsOpenedInOneOrderOnly() {
        assertThat(Examples.field(parse("(a*b)/c, c, (a*b)/c, c => (a*b)*(a*b)"), "proof"))
                .containsExactly("<<fst(h1(h2)),snd(h1(h2))>,<fst(h3(h4)),snd(h3(h4))>>");
    }

    @Test
    void aHypothesisIsDischargedByItsIndex() {
        assertThat(Examples.texts(Examples.first(parse("np => s/(np\\s)"))
                        .figure("proof", false)
                        .draw(Folding.DEFAULT)))
                .containsExactly("s/(np\\s)", "/I¹", "s", "\\E", "np", "[np\\s]¹");
    }

    @Test
    void aSequentProofInNlShowsItsTrees() {
        assertThat(Examples.texts(Examples.first(parse("a/b, b/c, c*d => a*d", "calculus", "L"))
                        .figure("sequent", false)
                        .draw(Folding.DEFAULT)))
                .contains("a/b, b/c, c⊗d ⇒ a⊗d", "a/b, b/c, c, d ⇒ a⊗d");
        assertThat(Examples.texts(Examples.first(parse("a/b, b/c, c => (d/a)\\d", "calculus", "NL"))
                        .figure("sequent", false)
                        .draw(Folding.DEFAULT)))
                .contains("a/b, {b/c, c} ⇒ (d/a)\\d", "d/a, {a/b, {b/c, c}} ⇒ d");
    }

    @Test
    void aRejectionNamesTheAtomOrTheCalculus() {
        assertThat(parse("John saw John John").reason()).endsWith("np is supplied 3 times and sought twice.");
        assertThat(parse("a/b, b/c => a/c", "calculus", "NL").explanation())
                .last()
                .asString()
                .startsWith("L would accept it");
        assertThat(parse("a/(b/b) => a").explanation()).last().asString().startsWith("L* would accept it");
    }

    @Test
    void aStepSaysWhatBecomesOfEachPremise() {
        assertThat(Examples.steps(Examples.grammar("lambek", SCOPE), "a/a, a, a\\a => a"))
                .map(step -> step.explanation().sentence().toString())
                .anyMatch(says -> says.contains("(new)"))
                .anyMatch(says -> says.contains("(already proved)"))
                .anyMatch(says -> says.contains("(pruned: "));
    }

    @Test
    void aLimitKeepsAProofThatIsComplete() {
        String sequent = "a/a, ".repeat(9) + "a" + ", a\\a".repeat(9) + " => a";
        assertThat(parse(sequent, "max-items", "5").verdict()).isEqualTo(Verdict.UNDECIDED);
        Parse late = parse(sequent, "max-items", Integer.toString(parse(sequent).items() - 1));
        assertThat(late.verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(late.count()).isInstanceOf(Count.Unknown.class);
    }

    @Test
    void aSequentNeedsNoFile() throws IOException {
        assertThat(Run.of("parse", "--sequent", "a/b, b => a", "--format", "json")
                        .json()
                        .get(0)
                        .get("tokens"))
                .hasToString("[\"a/b\",\"b\"]");
        Run malformed = Run.of("trace", "--sequent", "a, => b");
        assertThat(malformed.status()).isEqualTo(2);
        assertThat(malformed.err()).endsWith("\n    a, => b\n       ^\n");
    }

    @Test
    void aVariableOrAnEmptyWordIsAnError() {
        assertThat(Examples.diagnostics("lambek", "a :: α/α\nε :: s\ncalculus LP"))
                .containsExactly(
                        "1:6: error: this formalism has no category variables; a .pcg grammar may have them",
                        "2:1: error: this formalism has no empty words; a .pcg grammar may have them",
                        "3:10: error: expected L, L* or NL, but found 'LP'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a, a\\b -> b",
                "a, a\\b |- b",
                "a • (a\\b) => b",
                "a ∙ (a\\b) ==> b",
                "a ⋅ (a\\b) --> b",
                "a, a\\b ⊦ b",
                "a a\\b => b",
                "(a, a\\b) ⊢ b",
                "(a/c c) (a\\b) → b"
            })
    void aSequentIsReadAsBooksWriteIt(String sequent) {
        assertThat(parse(sequent, "calculus", "NL").count()).isEqualTo(Examples.exactly(1));
    }

    @Test
    void theReasonOfARejectionIsAWholeSentence() {
        assertThat(parse("c/(a*b), b, a => c", "calculus", "L").reason()).endsWith(".");
        assertThat(parse("c/a, b\\a, b => c", "calculus", "L").reason()).endsWith("has no proof in L.");
    }

    @Test
    void roundBracketsFixASubtreeInNl() {
        assertThat(parse("(a/b, b/c), c => a", "calculus", "NL").verdict()).isEqualTo(Verdict.REJECTED);
        assertThat(parse("a/b, (b/c, c) => a", "calculus", "NL").verdict()).isEqualTo(Verdict.ACCEPTED);
    }

    @Test
    void theManualHasTheRules() throws IOException {
        RuleTables.assertInManual(
                "lambek.md",
                Examples.parser(Examples.sample("laws.lambek")).algorithm().rules());
    }
}
