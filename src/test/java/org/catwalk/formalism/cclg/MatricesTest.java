package org.catwalk.formalism.cclg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.catwalk.Examples;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.grammar.Grammar;
import org.catwalk.source.SourceText;
import org.junit.jupiter.api.Test;

class MatricesTest {
    private static final String HEADER = "Base_Categories s = fs->bool;";

    private static Figure figure(String statements) {
        return Examples.first(Examples.parse(Examples.grammar("cclg", HEADER + statements), "w"))
                .figure("matrix", false);
    }

    private static String matrix(String body) {
        Figure figure = figure("lex w, s, \\x. " + body + ";");
        Examples.assertLegible(figure.draw(Folding.NOTHING));
        return figure.text(80);
    }

    @Test
    void aDisjunctionOfValuesStandsAtItsFeature() {
        assertThat(matrix("x.a=x.b & x.a.c=1 & (x.d=1 | x.d\\=1)")).isEqualTo("""
                ⎡a #1 [c 1]⎤
                ⎢b #1      ⎥
                ⎢d ⎧   1 ⎫ ⎥
                ⎣  ⎩or ¬1⎭ ⎦""");
    }

    @Test
    void whatTheAlternativesShareStandsOutsideThem() {
        assertThat(matrix("x.a.n=1 & x.a.c=1 & x.a.g=1 | x.a.n=1 & x.a.c=2 & x.a.g=2"))
                .isEqualTo("""
                ⎡a ⎡n 1       ⎤⎤
                ⎢  ⎢⎧   ⎡c 1⎤⎫⎥⎥
                ⎢  ⎢⎪   ⎣g 1⎦⎪⎥⎥
                ⎢  ⎢⎪or ⎡c 2⎤⎪⎥⎥
                ⎣  ⎣⎩   ⎣g 2⎦⎭⎦⎦""");
    }

    @Test
    void anAlternativeCanShareAValueOrLackAFeature() {
        assertThat(matrix("x.a=x.b | x.a\\=x.a")).isEqualTo("""
                ⎧   ⎡a #1 []⎤ ⎫
                ⎪   ⎣b #1   ⎦ ⎪
                ⎩or [a absent]⎭""");
    }

    @Test
    void aReadingShowsNoAlternativeThatNoModelHas() {
        assertThat(matrix("(x.c=acc | x.c=gen) & (x.n=sg & x.c=gen | x.n=pl & (x.c=nom | x.c=acc))"))
                .contains("sg", "pl", "acc", "gen")
                .doesNotContain("nom");
    }

    @Test
    void featuresComeInTheOrderOfTheFile() {
        assertThat(matrix("x.z=1 & x.a=2")).isEqualTo("⎡z 1⎤\n⎣a 2⎦");
        assertThat(figure("feature m, z, a; lex w, s, \\x. x.a=2 & x.z=1 & x.m=0;")
                        .text(80))
                .isEqualTo("⎡m 0⎤\n⎢z 1⎥\n⎣a 2⎦");
    }

    @Test
    void aValueLeadsToTheTextThatSetIt() {
        String statements =
                "let SG = \\x. x.nb=sg; let R(W) = \\x. x.rel=W; lex w, s, \\x. SG x & R(dog) x & x.twin=x.nb;";
        assertThat(figure(statements).draw(Folding.NOTHING).regions().stream()
                        .filter(region -> region.origin().source() != null)
                        .map(region ->
                                new SourceText("", HEADER + statements)
                                                .text(region.origin().source())
                                                .substring(0, 7) + ": " + region.hint()))
                .containsExactly(
                        "x.nb=sg: Set by the macro SG, in the entry of “w”. Double-click to go there.",
                        "lex w, : Set by the macro R, in the entry of “w”. Double-click to go there.",
                        "x.nb=sg: Set by the macro SG, in the entry of “w”. Double-click to go there.");
    }

    private static String refuted(String statements, String sentence) {
        Grammar grammar = Examples.grammar("cclg", HEADER + statements);
        List<Step> steps = Examples.steps(grammar, sentence);
        Step failed = steps.stream()
                .filter(step -> step.fate() == Step.Fate.FAILED)
                .findFirst()
                .orElseThrow();
        Figure figure = Examples.parser(grammar)
                .algorithm()
                .display()
                .panels()
                .get(0)
                .figure()
                .apply(steps, failed)
                .orElseThrow();
        Examples.assertLegible(figure.draw(Folding.NOTHING));
        return figure.text(80);
    }

    @Test
    void aRefutedItemShowsBothMatricesWithTheClashMarked() {
        assertThat(refuted(
                        "lex they, s, \\x. x.nb=pl & x.p=3; lex is, s\\s, \\S \\s. S s.subj & s.subj.nb=sg;",
                        "they is"))
                .startsWith("""
                From “they”         From “is”
                ⎡subj ⎡nb «pl»⎤⎤    [subj [nb «sg»]]
                ⎣     ⎣p  3   ⎦⎦
                These do not unify: subj.nb is pl from “they”,""");
    }

    @Test
    void anEntryThatContradictsItselfShowsBothValues() {
        assertThat(refuted("lex w, s, \\x. x.f=a & x.f=b;", "w")).contains("[f «a»]", "[f «b»]");
    }

    @Test
    void aValueThatBothSidesAgreeOnIsNotMarked() {
        assertThat(refuted(
                        "lex a, s, \\x. x.n=sg & x.c=gen | x.n=pl & x.c=nom; lex b, s\\s, \\S \\x. S x & x.n=sg & x.c=nom;",
                        "a b"))
                .contains("«gen»", "«pl»")
                .containsOnlyOnce("«sg»")
                .containsOnlyOnce("«nom»");
    }
}
