package org.catwalk.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.catwalk.Examples;
import org.junit.jupiter.api.Test;

class MeaningTest {
    private static Meaning of(Term term) {
        return Logic.NONE.meaning(term, new Type.Atom("x"));
    }

    @Test
    void itShowsItsNormalFormOrSaysThatItHasNone() {
        Meaning reduced = of(Terms.of("(λx. dog(x))(rex)"));
        assertThat(reduced.normalForm()).contains(Terms.of("dog(rex)"));
        assertThat(reduced.display()).isEqualTo("dog(rex)");
        Meaning endless = of(Terms.of("(λx. x x)(λx. x x)"));
        assertThat(endless.normalForm()).isEmpty();
        assertThat(endless.display()).contains("no normal form");
    }

    @Test
    void onlyAHypothesisMakesItOpen() {
        Type e = new Type.Atom("e");
        Term dog = Terms.of("dog");
        assertThat(of(new Term.Application(dog, Symbol.variable("h", e))).isOpen())
                .isTrue();
        assertThat(of(new Term.Application(dog, Symbol.constant("rex", e))).isOpen())
                .isFalse();
    }

    @Test
    void aTypedApplicationGivesItsHeadAndItsArgumentsInOrder() {
        Typed typed = of(Terms.of("give(ann, rex, bone)")).typed().orElseThrow();
        assertThat(typed.head().term()).isEqualTo(Terms.of("give"));
        assertThat(typed.arguments())
                .extracting(Typed::term)
                .containsExactly(Terms.of("ann"), Terms.of("rex"), Terms.of("bone"));
    }

    @Test
    void aMismatchNamesItsSubterm() {
        assertThatThrownBy(() -> of(Terms.of("¬⟨a, b⟩")).typed())
                .isInstanceOfSatisfying(
                        TypeMismatch.class,
                        mismatch -> assertThat(mismatch.describe())
                                .startsWith("'⟨a")
                                .contains("but t is wanted"));
    }

    @Test
    void theConstantsOfABrokenTermAreThoseBeforeItsFault() {
        assertThat(TermReader.constantsOf("λx. see(x, rex)")).containsExactly("see", "rex");
        assertThat(TermReader.constantsOf("see(ann, ")).containsExactly("see", "ann");
    }

    @Test
    void anUntypedFileWarnsOnceOfALineWhoseMeaningCannotFit() {
        assertThat(Examples.diagnostics("pcg", "a, b :: s : λx. x x\nc :: s : λx. x"))
                .singleElement()
                .asString()
                .contains("1:")
                .contains("cannot fit its category");
    }
}
