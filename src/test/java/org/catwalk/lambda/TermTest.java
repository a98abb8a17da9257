package org.catwalk.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermTest {
    @Test
    void termsAreEqualExactlyUpToTheNamesOfBinders() {
        assertThat(Terms.of("λx y. f(x, ⟨y, a⟩)"))
                .isEqualTo(Terms.of("λu v:e. f(u, ⟨v, a⟩)"))
                .hasSameHashCodeAs(Terms.of("λu v. f(u, ⟨v, a⟩)"));
        List<String> distinct = List.of("λx y. x", "λx y. y", "λx. x", "f(a)", "a(f)", "⟨f, a⟩", "⟨a, f⟩", "f", "a");
        assertThat(distinct.stream().map(Terms::of)).doesNotHaveDuplicates();
        assertThat(distinct.stream().map(text -> Terms.of(text).hashCode())).doesNotHaveDuplicates();
    }

    @Test
    void namesWithOneHashAreStillTwo() {
        assertThat("Aa").hasSameHashCodeAs("BB");
        assertThat(Terms.of("Aa")).isNotEqualTo(Terms.of("BB"));
        assertThat(Terms.of("λx. f(x, Aa)")).isNotEqualTo(Terms.of("λx. f(x, BB)"));
        assertThat(Symbol.constant("a", Type.Atom.E)).isNotEqualTo(Symbol.constant("a", Type.Atom.E));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a;                1; true
            λx. f(x);         4; true
            ⟨a, f(b)⟩;        5; true
            (λx. x)(a);       4; false
            g(λy. (λx. x) y); 7; false
            ⟨a, fst(b)⟩;      5; false
            ⟨snd(b), a⟩;      5; false
            fst(b)(a);        5; false
            """)
    void aTermKnowsItsSizeAndWhetherItIsPlainlyNormal(String text, int size, boolean normal) {
        assertThat(Terms.of(text).size()).isEqualTo(size);
        assertThat(Terms.of(text).isPlainlyNormal()).isEqualTo(normal);
    }

    @Test
    void reachCountsTheBindersThatAreMissing() {
        Term term = Terms.of("λx y. ⟨f(y), x⟩");
        Term inner = term.parts().get(0);
        assertThat(List.of(term.reach(), inner.reach(), inner.parts().get(0).reach()))
                .containsExactly(0, 1, 2);
    }

    @Test
    void anApplicationComesApartIntoItsHeadAndArguments() {
        Term term = Terms.of("give(a, f(b), a)");
        assertThat(term.head()).isEqualTo(Terms.of("give"));
        assertThat(term.arguments()).containsExactly(Terms.of("a"), Terms.of("f(b)"), Terms.of("a"));
        assertThat(term.head().applyAll(term.arguments())).isEqualTo(term);
        assertThat(term.constants()).containsExactly("give", "a", "f", "b");
        assertThat(term.replacing(name -> name.isConstant("a") ? Terms.of("λx. x") : name))
                .isEqualTo(Terms.of("give(λx. x, f(b), λx. x)"));
    }

    @Test
    void aSharedTermCanStandForAHugeTree() {
        Term term = Terms.of("a");
        for (int i = 0; i < 200; i++) {
            term = new Term.Pair(term, term);
        }
        assertThat(term.size()).isGreaterThan(Normaliser.MAX_SIZE);
        assertThat(term.constants()).containsExactly("a");
        assertThat(TermPrinter.display(term)).endsWith("…").hasSizeLessThan(2100);
        assertThat(Normaliser.normalForm(term, Set.of())).isEmpty();
    }

    @Test
    void aSymbolCanBeBound() {
        Symbol x = Symbol.variable("x", Type.Atom.E);
        Term body = Terms.of("f").apply(x).apply(new Term.Abstraction("y", x.apply(new Term.Bound(0))));
        assertThat(x.bindIn(body)).isEqualTo(Terms.of("λx. f(x, λy. x(y))"));
        assertThat(((Term.Abstraction) x.bindIn(body)).type()).contains(Type.Atom.E);
        assertThat(x.isConstant()).isFalse();
    }

    @Test
    void aBinderThatWouldHideAConstantGetsAPrime() {
        Term hiding =
                Terms.of("λx'. λx. λy. f(x, x', c)").replacing(name -> name.isConstant("c") ? Terms.of("x") : name);
        assertThat(TermPrinter.named(Binders.unhidden(hiding))).isEqualTo("λx'.λx''.λy.f(x'',x',x)");
        assertThat(TermPrinter.named(Binders.unhidden(Terms.of("f(x, λx. x)")))).isEqualTo("f(x,λx.x)");
        assertThat(TermPrinter.display(hiding, true)).isEqualTo("λx'.λx′.λy.f(x′,x',x)");
    }

    @Test
    void aLongFormHasAllItsArguments() {
        Type predicate = Terms.type("et");
        Symbol every = Symbol.constant("every", Terms.type("<et,<et,t>>"));
        Symbol dog = Symbol.constant("dog", predicate);
        Type quantifier = Terms.type("<et,t>");
        LongForm form = LongForm.of(Terms.of("λf. f").apply(every).apply(dog), quantifier, () -> {});
        assertThat(TermPrinter.canonical(form.term())).isEqualTo("λx1.every(λx2.dog(x2),λx2.x1(x2))");
        assertThat(form.head()).isEqualTo(every);
        assertThat(form.type()).isEqualTo(quantifier);
        assertThat(form.heads())
                .hasSize(5)
                .startsWith(every, dog)
                .contains(form.binders().get(0));
        assertThat(form.body().type()).isEqualTo(Type.Atom.T);
        assertThat(form.opened()).isEqualTo(form.body()).isNotEqualTo(form);
        assertThat(form)
                .isEqualTo(LongForm.of(every.apply(dog), quantifier, () -> {}))
                .hasSameHashCodeAs(LongForm.of(form.term(), quantifier, () -> {}))
                .isNotEqualTo(LongForm.of(every.apply(Symbol.constant("dog", predicate)), quantifier, () -> {}));
    }

    @Test
    void longFormsDifferByWhichVariableTheyUse() {
        Type type = Terms.type("<e,<e,e>>");
        assertThat(LongForm.of(Terms.of("λx y. x"), type, () -> {}))
                .isEqualTo(LongForm.of(Terms.of("λa b. a"), type, () -> {}))
                .isNotEqualTo(LongForm.of(Terms.of("λx y. y"), type, () -> {}));
    }

    @Test
    void aTypeComesApart() {
        Type type = Terms.type("⟨et,⟨(e×v),t⟩⟩");
        assertThat(type.angled()).isEqualTo("<<e,t>,<(e*v),t>>");
        assertThat(type).hasToString("(e => t) => (e*v) => t");
        assertThat(type.parameters()).containsExactly(Terms.type("et"), Terms.type("(e*v)"));
        assertThat(type.leaves()).map(Type::toString).containsExactly("e", "t", "e", "v", "t");
        assertThat(List.of(type.order(), type.size())).containsExactly(3, 5);
        assertThat(type.result()).isEqualTo(Type.Atom.T);
        Type linear = new Type.Arrow(Type.Atom.E, Type.Atom.T, true);
        assertThat(linear.relaxed()).isEqualTo(Terms.type("et"));
        assertThat(linear.map(atom -> Type.Atom.E, false)).hasToString("e -> e");
        assertThat(type.map(atom -> Type.Atom.T, false).angled()).isEqualTo("<<t,t>,<(t*t),t>>");
    }
}
