package org.catwalk.formalism.pcg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.catwalk.Examples;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    private static Reading reading(String lines, String sentence) {
        return Examples.first(Examples.parse(Examples.grammar("pcg", lines.replace("; ", "\n")), sentence));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "not walk(x1) | not(walk(x1))",
                "f (a) b | f(a,b)",
                "(λx y. x) y | λx1.y",
                "λy. (λx y. f x y) y | λx1.λx2.f(x1,x2)",
                "λx. f x | λx1.f(x1)",
                "snd <a, fst ⟨b, c⟩> | b",
                "(λx. done) ((λx. x x) (λx. x x)) | done",
                "and f g x | and(f(x),g(x))",
                "fst (and <a, b> <c, d>) | and(a,c)",
                "or f g x | or(f,g,x)",
                "(λx. x x) (λx. x x) |",
                "(λx. x x x) (λx. x x x) |"
            })
    void aMeaningIsItsNormalForm(String term, String normalForm) {
        assertThat(reading("pointwise and; w :: s : " + term, "w").fields()).containsEntry("semantics", normalForm);
    }

    @Test
    void theFieldsAreCanonical() {
        assertThat(reading("goal ?x; \"New York\" :: a; \"50%\" :: β/β", "New York 50%")
                        .fields())
                .containsExactly(
                        Map.entry("derivation", "(* \"New York\"#1 \"50%\"#1)"), Map.entry("category", "a*(?1/?1)"));
    }

    @Test
    void aMeaningIsComparedUpToBoundNames() {
        Reading reading = reading("w :: s : λx y. f(x, y)", "w");
        assertThat(reading.means("\\a b. f a b")).isTrue();
        assertThat(reading.means("λa b. f(b, a)")).isFalse();
    }

    @Test
    void aProofPrintsAsInATextbook() {
        assertThat(reading("id :: α/α; a :: s", "id a").figure("proof", false).text(80))
                .isEqualTo("""
                         id
                        ───
                        α/α          a
                        ─── α := s   ─
                        s/s          s
                        ────────────── /E
                              s""");
    }

    @Test
    void aProofTooWideForTheTerminalBecomesNumberedLines() {
        assertThat(reading("John :: np; runs :: np\\s", "John runs")
                        .figure("proof", false)
                        .text(5))
                .isEqualTo("""
                        1.  John       np
                        2.  runs       np\\s
                        3.  John runs  s     \\E from 1, 2""");
    }

    @Test
    void aSequentProofShiftsAndCuts() {
        Figure proof = reading("f :: s/(α*b); a :: a; b :: b", "f a b").figure("sequent", false);
        assertThat(Examples.texts(proof.draw(Folding.DEFAULT)))
                .contains("s/(α⊗b), a, b → s", "C1′  α := a", "s/(α⊗b), α⊗b → s", "S1", "a, b → a⊗b", "C2", "a → a");
    }

    @Test
    void aFoldHidesASubproofAndOpensAgain() {
        Figure proof = Examples.first(Examples.parse(Examples.sample("first.pcg"), "Bob sees a cat"))
                .figure("proof", false);
        var whole = proof.draw(Folding.DEFAULT).regions().stream()
                .filter(HitRegion::folds)
                .findFirst()
                .orElseThrow()
                .subject();
        Folding folded = Folding.DEFAULT.toggle(whole);
        assertThat(Examples.texts(proof.draw(folded))).containsExactlyInAnyOrder("s", "\\E", "Bob sees a cat", "⋮");
        assertThat(Examples.texts(proof.draw(folded.toggle(whole)))).contains("Bob", "cat");
    }

    @ParameterizedTest
    @ValueSource(strings = {"w :: s/b\nε :: b/a\nε :: a", "w :: s/(a*b)\nε :: a\nε :: b"})
    void aProofByHandCanUseAPhraseOfSeveralEmptyWords(String text) {
        ProofState state = Examples.parser(Examples.grammar("pcg", text))
                .algorithm()
                .proving(List.of("w"), Budget.unlimited())
                .orElseThrow();
        for (int moves = 0; moves < 2; moves++) {
            ProofState.Hint hint = state.hint(Budget.unlimited()).orElseThrow();
            state = state.parts()
                    .get(hint.part())
                    .moves()
                    .get(hint.move())
                    .make()
                    .apply(Budget.unlimited())
                    .phrase()
                    .orElseThrow();
        }
        assertThat(state.isProved()).isTrue();
    }
}
