package org.catwalk.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.catwalk.limit.DeepStack;
import org.catwalk.source.SyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            ∀x. dog(x) → bark(x);      all(λx1.implies(dog(x1),bark(x1)));  ∀x1.(dog(x1) → bark(x1))
            all x. dog x -> bark x;    all(λx1.implies(dog(x1),bark(x1)));  ∀x1.(dog(x1) → bark(x1))
            ∀x P(x) → q;               implies(all(λx1.P(x1)),q);           (∀x1.P(x1)) → q
            ∀x[P(x) → q] ∧ r;          and(all(λx1.implies(P(x1),q)),r);    (∀x1.(P(x1) → q)) ∧ r
            q ∧ ∃x. P(x);              and(q,exists(λx1.P(x1)));            q ∧ ∃x1.P(x1)
            (¬∃x. P(x)) ∨ q;           or(not(exists(λx1.P(x1))),q);        (¬∃x1.P(x1)) ∨ q
            exists x y. x != y;        exists(λx1.exists(λx2.not(eq(x1,x2)))); ∃x1.∃x2.(x1 ≠ x2)
            p & q & r;                 and(and(p,q),r);                     (p ∧ q) ∧ r
            p | q | r;                 or(or(p,q),r);                       (p ∨ q) ∨ r
            p <-> q -> r | s & a = b;  iff(p,implies(q,or(r,and(s,eq(a,b))))); p ↔ (q → (r ∨ (s ∧ (a = b))))
            a = b ∧ s ∨ r → q ↔ p;     iff(implies(or(and(eq(a,b),s),r),q),p); ((((a = b) ∧ s) ∨ r) → q) ↔ p
            -p & q;                    and(not(p),q);                       ¬p ∧ q
            ¬(p ∧ q);                  not(and(p,q));                       ¬(p ∧ q)
            ¬(a ≠ b);                  not(not(eq(a,b)));                   ¬(a ≠ b)
            λx[P(x)](a);               (λx1.P(x1))(a);                      (λx1.P(x1))(a)
            λP ∀x[P(x)];               λx1.all(λx2.x1(x2));                 λx1.∀x2.x1(x2)
            λP ιx. p;                  λx1.λx2.p;                           λx1.λx2.p
            bark(ιx. dog(x));          bark(iota(λx1.dog(x1)));             bark(ιx1.dog(x1))
            ιx[dog(x)];                iota(λx1.dog(x1));                   ιx1.dog(x1)
            iota x. dog x;             iota(λx1.dog(x1));                   ιx1.dog(x1)
            f(ιx, all(P), and(p));     f(ιx,all(P),and(p));                 f(ιx,all(P),and(p))
            and(p, q, r);              and(p,q,r);                          and(p,q,r)
            some(λx. p);               some(λx1.p);                         ∃x1.p
            see[a, b];                 see(a,b);                            see(a,b)
            \\\\x. ¬x;                 λx1.not(x1);                         λx1.¬x1
            f λx. x;                   f(λx1.x1);                           f(λx1.x1)
            f <a, b> ⟨c, d⟩;           f(<a,b>,<c,d>);                      f(<a,b>,<c,d>)
            f g(a) (b);                f(g(a),b);                           f(g(a),b)
            \\x:e. love′ x x1 x1';   λx1''.love′(x1'',x1,x1');            λx1''.love′(x1'',x1,x1')
            f(x1, λx. x);              f(x1,λx1.x1);                        f(x1,λx1.x1)
            """)
    void aTermIsReadAndPrintedBothWays(String text, String prefix, String formula) {
        assertThat(TermPrinter.canonical(Terms.of(text))).isEqualTo(prefix);
        assertThat(TermPrinter.formula(Terms.of(text))).isEqualTo(formula);
    }

    @Test
    void whatIsPrintedReadsBackAsTheSameTerm() {
        Random random = new Random(17);
        for (int round = 0; round < 2000; round++) {
            Term term = Terms.random(random, 5);
            assertThat(Stream.of(
                                    TermPrinter.canonical(term),
                                    TermPrinter.formula(term),
                                    TermPrinter.named(term),
                                    TermPrinter.display(term),
                                    TermPrinter.display(term, true))
                            .map(Terms::of))
                    .containsOnly(term);
        }
    }

    @Test
    void peopleSeeTheWritersNames() {
        Term term = Terms.of("λP y. ∀x. P(x) → R(⟨x, y⟩, x)");
        assertThat(TermPrinter.display(term)).isEqualTo("λP.λy. all(λx. implies(P(x), R(⟨x, y⟩, x)))");
        assertThat(TermPrinter.display(term, true)).isEqualTo("λP.λy.∀x.(P(x) → R(⟨x,y⟩,x))");
        assertThat(TermPrinter.named(term.parts().get(0), List.of("Q"))).isEqualTo("λy.∀x.(Q(x) → R(<x,y>,x))");
    }

    @Test
    void eachPositionKnowsItsStretchOfTheText() {
        TermPrinter.Printed printed = TermPrinter.placed(Terms.of("¬f(a, <b, c>) ∧ ∀x. x ≠ d"));
        assertThat(new TreeMap<>(printed.places()).entrySet())
                .map(place -> place.getKey() + " "
                        + printed.text()
                                .substring(
                                        place.getValue().start(),
                                        place.getValue().end()))
                .containsExactly(
                        "0 ¬f(a,<b,c>) ∧ ∀x.(x ≠ d)",
                        "3 ¬f(a,<b,c>)",
                        "5 f(a,<b,c>)",
                        "7 f",
                        "8 a",
                        "9 <b,c>",
                        "10 b",
                        "11 c",
                        "12 ∀x.(x ≠ d)",
                        "14 ∀x.(x ≠ d)",
                        "15 x ≠ d",
                        "20 x",
                        "21 d");
    }

    @Test
    void aWrittenTermKnowsWhereItsPartsStand() {
        String text = "λx y. f(x, ⟨a, y⟩) ∧ ¬p";
        assertThat(TermReader.whole(text).places().values())
                .map(place -> text.substring(place.start(), place.end()))
                .contains(text, "y. f(x, ⟨a, y⟩) ∧ ¬p", "f(x, ⟨a, y⟩)", "⟨a, y⟩", "∧", "¬", "¬p", "a");
        assertThat(TermReader.constantsOf("λx. f(x, a) ∧ (b")).containsExactly("f", "a", "b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            λx y. and(f x, <y, x>); false
            all(P);    false
            p & q;     true
            f[a];      true
            [a];       true
            λx:e. x;   true
            love′;     true
            λx′. a;    true
            λx λy. x;  true
            f λx. x;   true
            all x. p;  true
            """)
    void onlyTheNewSyntaxCountsAsLogicNotation(String text, boolean logical) {
        assertThat(TermReader.whole(text).logical()).isEqualTo(logical);
    }

    @Test
    void aChainOffersBothBracketings() {
        String text = "λp. p → q ∧ s → r";
        SyntaxException fault = assertThrows(SyntaxException.class, () -> Terms.of(text));
        assertThat(fault.diagnostic().fixes())
                .map(fix -> fix.edits().get(0).applyTo(text))
                .containsExactly("λp. (p → q ∧ s) → r", "λp. p → (q ∧ s → r)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            a = b ≠ c;      two ways
            p ∧;            expected a term
            λ. p;           a variable to bind
            λx y;           '.' to end the variables
            ⟨a⟩;            the second half of the pair
            λx:ent. x;      a type such as
            λx:<e>. x;      the type of the result
            λx:(e,t). x;    a function type is written <e,t>
            a . b;          the end of the term
            """)
    void aFaultIsNamed(String text, String message) {
        assertThatThrownBy(() -> Terms.of(text))
                .isInstanceOf(SyntaxException.class)
                .hasMessageContaining(message);
    }

    @Test
    void endlessNestingIsAnErrorAndNoCrash() {
        for (String piece : List.of("¬", "(", "λx.", "∀x ", "p ∧ ", "f(")) {
            assertThatThrownBy(() -> DeepStack.call(() -> Terms.of(piece.repeat(100_000) + "a")))
                    .isInstanceOf(SyntaxException.class);
        }
    }
}
