package org.catwalk.formalism.cdg;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.catwalk.Examples;
import org.catwalk.cli.Run;
import org.catwalk.deduction.listing.Count;
import org.catwalk.figure.Folding;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Formats;
import org.catwalk.grammar.capability.Listings;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CdgTest {
    private static final String WHOM = "the person to whom you must refer is Smith";

    private static Grammar grammar(String lines) {
        return Examples.grammar("cdg", lines.replace("; ", "\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            quoteCharacter = '`',
            value = {
                "w :: [a\\S ¦ 1:6: error: this '[' is never closed",
                "w :: S/a\\b ¦ 1:9: error: '\\' cannot come after '/'",
                "w :: [[a]\\S] ¦ 1:7: error: an argument is a name",
                "w :: S/[a] ¦ 1:8: error: an argument is a name",
                "w :: eps\\S ¦ 1:6: error: ε cannot be an argument",
                "w :: <+d ¦ 1:6: error: a positive valency cannot be the head",
                "w :: S/↖d ¦ 1:8: error: ↖d cannot be a right argument",
                "w :: (a|↖d)\\S ¦ 1:6: error: a positive valency has no suffix",
                "w :: #↖d\\S ¦ 1:6: error: a positive valency has no anchor",
                "w :: (S\\a)/b ¦ 1:8: error: parentheses hold only alternatives",
                "w :: S* ¦ 1:6: error: a head has no suffix",
                "w :: S^{↙d ↖d} ¦ 1:12: error: a word never pairs with itself",
                "goal S; goal T ¦ 2:1: error: a grammar has one goal",
                "$Nuon :: S; class Noun = w ¦ 1:1: error: the class 'Nuon' is never defined; did you mean 'Noun'?",
                "feature f = a; feature f = b ¦ 2:9: error: the feature 'f' is already declared",
                "feature f = a; w :: S{f=a,f=a} ¦ 2:12: error: the feature 'f' is given twice",
                "w :: S{f=a} ¦ 1:8: error: the feature 'f' is not declared",
                "w :: S{f=b}; feature f = a ¦ 1:10: error: 'b' is no value of 'f'; expected a",
                "feature f = a; feature g = a; w :: S{f=?X,g=?X} ¦ 3:15: error: ?X stands for 'f' already",
                "goal T; w :: a?\\a ¦ 1:6: warning: no category has the goal 'T'",
                "w :: sbuj\\S; v :: subj?\\subj ¦ 1:6: warning: the argument sbuj fits no head; did you mean 'subj'?",
                "w :: S, a ¦ 1:9: warning: no argument takes the head a",
                "w :: ↖d\\S ¦ 1:6: warning: the partner ↙d of this valency occurs nowhere",
                "w :: #↙d\\S, #↙d ¦ 1:13: warning: the head #↙d gives the word a host but no governor",
                "w :: S, ε ¦ 1:9: warning: this category cannot be in a tree",
                "w :: S, [[S]] ¦ 1:9: warning: 'w' has the category [S] already",
                "w :: S; class C = w ¦ 2:7: warning: the class 'C' is never used"
            })
    void aFaultIsReportedAtItsPlace(String lines, String diagnostic) {
        assertThat(Examples.diagnostics("cdg", lines.replace("; ", "\n")))
                .singleElement()
                .asString()
                .startsWith(diagnostic);
    }

    @Test
    void aFaultInASharedCategoryIsReportedAtEachOfItsPlaces() {
        assertThat(Examples.diagnostics("cdg", "w :: a\\S\nverb :: a\\S"))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("1:6: warning: the argument a fits no head"),
                        second -> assertThat(second).startsWith("2:9: warning: the argument a fits no head"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "w :: [↖\uFE0Fd\\inf] | [inf]^{↖d}",
                "w :: [<-d\\S] | [#↙d\\S]",
                "w :: ↙d; anchored ↙d | [#↙d]^{↙d}",
                "w :: [a\\↙d] | [a\\ε]^{↙d}",
                "w :: [a\\[b\\H/d]/c]^{↗x ↘y} | [a\\b\\H/d/c]^{↘y ↗x}"
            })
    void aCategoryHasItsNormalForm(String lines, String normal) {
        assertThat(grammar(lines).entries().get(0).classification()).isEqualTo(normal + " in normal form");
    }

    @Test
    void hoveringSaysWhyAValencyIsAnchored() {
        assertThat(Examples.sample("whom.cdg").hints().get(0).text())
                .startsWith("↙prepos is anchored, because it is an argument on line");
    }

    @Test
    void theStructureOfExampleTwoHasItsAnchorAndDistantArc() {
        Reading reading = Examples.first(Examples.parse(Examples.sample("whom.cdg"), WHOM));
        assertThat(reading.fields().get("arcs"))
                .hasToString(
                        "[[0, 8, S], [2, 1, det], [2, 4, attr-rel], [4, 3, #↙prepos], [4, 6, wh-rel], [6, 5, subj],"
                                + " [6, 7, inf-obj], [7, 3, ↖prepos], [8, 2, subj], [8, 9, n-copul]]");
        assertThat(((Formats.Source) reading).format("conllu", new Formats.Numbering(1, 1, "1")))
                .contains("3\tto\t_\t_\t_\t_\t7\tprepos\t_\tDistant=Yes|Host=4\n");
        assertThat(Examples.texts(reading.figure("proof", false).draw(Folding.DEFAULT)))
                .contains("Aˡ", "Pˡ", "Dˡ prepos");
        assertThat(Examples.texts(reading.figure("normal", false).draw(Folding.DEFAULT)))
                .contains("wh-rel^{↖prepos}", "attr-rel");
    }

    @Test
    void aCycleIsAReadingThatIsNoTree() {
        Reading reading = Examples.first(Examples.parse(grammar("s :: S; x :: [↙c/B]; y :: [↖c\\B]"), "x y s"));
        assertThat(reading.fields()).containsEntry("tree", false);
        assertThat(Examples.texts(reading.figure("graph", false).draw(Folding.DEFAULT)))
                .contains("in a cycle");
        assertThat(((Formats.Source) reading).format("conllu", new Formats.Numbering(1, 1, "1")))
                .contains("# tree = no", "1\tx\t_\t_\t_\t_\t_\t_\t2:c\tDistant=Yes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pars", "cubic"})
    void projectiveTreesHaveTheirClosedForm(String algorithm) {
        int n = 14;
        assertThat(Examples.parse(grammar("x :: [S*\\S/S*]"), "x ".repeat(n), "algorithm", algorithm)
                        .count())
                .isEqualTo(new Count.Finite(Examples.binomial(3 * n - 2, n - 1).divide(BigInteger.valueOf(n))));
    }

    @Test
    void aLongSentenceOfG0NeedsLinearlyManyItems() {
        int n = 1000;
        Parse parse = Examples.parse(
                Examples.sample("g0.cdg"), "d1 " + "a ".repeat(n) + "d2 " + "b ".repeat(n) + "d3 " + "c ".repeat(n));
        assertThat(Examples.field(parse, "thickness")).containsExactly(n + 1);
        assertThat(parse.items()).isLessThan(7 * n);
    }

    @Test
    void aRejectionSaysWhichTestFails() {
        Grammar english = Examples.sample("english.cdg");
        assertThat(Examples.parse(english, "what did John say Mary wrote a letter")
                        .explanation()
                        .toString())
                .contains("The ↙obj of “what” (word 1) finds no ↖obj on its right.");
        assertThat(Examples.parse(english, "what did John write", "max-thickness", "0")
                        .explanation()
                        .toString())
                .contains("each is thicker than 0");
        assertThat(Examples.steps(Examples.sample("agreement.cdg"), "these dog sleeps"))
                .anyMatch(step -> step.explanation()
                        .sentence()
                        .toString()
                        .contains("det{num=sg} is wanted and det{num=pl} is found"));
    }

    @Test
    void theTreeGrammarHasARuleForEachArgument() {
        assertThat(grammar("w :: [a*\\S/b]^{↗d}; v :: a, b")
                        .as(Listings.Source.class)
                        .orElseThrow()
                        .listing("pdtg", Settings.DEFAULT, Budget.unlimited())
                        .lines())
                .containsSubsequence(
                        "Start → N(S)",
                        "N(c1,0) → w^{↗d}",
                        "N(c1,0) → N(ε) w^{↗d}",
                        "N(c1,1) → N(a) ←a– N(c1,0)",
                        "N(c1,1) → N(a) ←a– N(c1,1)",
                        "N(c1,1) → N(c1,0)",
                        "N(c1,2) → N(c1,1) –b→ N(b)",
                        "N(S) → N(c1,2)");
    }

    @Test
    void anOptionOfAnotherFormalismIsAUsageError() {
        assertThat(Run.of("parse", "sample-grammars/pcg/ww.pcg", "a a", "--max-thickness", "1")
                        .err())
                .contains("--max-thickness does not apply to a .pcg grammar");
        assertThat(Run.of("export", "sample-grammars/cdg/g0.cdg", "--format", "pdtg")
                        .out())
                .contains("Start → N(S)");
    }
}
