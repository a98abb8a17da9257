package org.catwalk.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Terms;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.semantics.countermodel.Argument;
import org.catwalk.semantics.countermodel.Finding;
import org.catwalk.semantics.model.ModelReader;
import org.catwalk.semantics.truth.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountermodelTest {
    private static Argument argument(String... formulas) {
        return new Argument(Stream.of(formulas).map(Terms::of).toList(), Logic.NONE);
    }

    private static Finding search(int maxSize, String... formulas) {
        return argument(formulas).search(maxSize, Budget.unlimited(), size -> {});
    }

    @Test
    void theSolverFindsTheSizeThatPlainEnumerationDoes() {
        Random random = new Random(17);
        Set<Integer> sizes = new HashSet<>();
        for (int round = 0; round < Integer.getInteger("rounds", 150); round++) {
            NaiveLogic.Phrase premise = NaiveLogic.formula(random, 2, 0);
            NaiveLogic.Phrase conclusion = NaiveLogic.formula(random, 2, 0);
            int least = 1 + round % 3;
            String enough =
                    List.of("c = c", "∃x. x ≠ c", "∃x y. x ≠ c ∧ y ≠ c ∧ x ≠ y").get(least - 1);
            Predicate<NaiveLogic.World> refutes =
                    world -> premise.in(world) == NaiveLogic.TRUE && conclusion.in(world) != NaiveLogic.TRUE;
            int smallest = IntStream.rangeClosed(least, 3)
                    .filter(size -> NaiveLogic.World.all(size).anyMatch(refutes))
                    .findFirst()
                    .orElse(0);
            Finding finding = search(3, enough, premise.text(), conclusion.text());
            assertThat(finding.verdict() + " " + finding.size())
                    .as("%s so %s", premise.text(), conclusion.text())
                    .isEqualTo(smallest == 0 ? "none 3" : "countermodel " + smallest);
            finding.countermodel()
                    .ifPresent(model -> assertThat(NaiveLogic.World.of(
                                    ModelReader.read(model.text()).model()))
                            .matches(refutes));
            sizes.add(smallest);
        }
        assertThat(sizes).containsExactlyInAnyOrder(0, 1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ∀x. ∃y. see(x, y);            ∃y. ∀x. see(x, y);          countermodel 2
            ∃y. ∀x. see(x, y);            ∀x. ∃y. see(x, y);          none 4
            p → q;                        q → p;                      countermodel 1
            ∀P. P(a) → P(b);              a = b;                      none 4
            f(f(a)) = a;                  f(a) = a;                   countermodel 2
            ∀x y. f(x) = f(y) → x = y;    ∀y. ∃x. f(x) = y;           none 4
            ∃w:v. run(w, a);              ∀w:v. run(w, a);            countermodel 3
            most(λx. dog(x));             most(λx. dog(x) ∧ dog(x));  none 4
            most(λx. dog(x));             most(λx. cat(x));           countermodel 1
            fst(p) = snd(p);              p = ⟨snd(p), fst(p)⟩;       none 4
            ¬bald(ιx. king(x));           ∃x. king(x);                none 4
            """)
    void knownArgumentsGetTheirVerdicts(String premise, String conclusion, String expected) {
        Finding finding = search(4, premise, conclusion);
        assertThat(finding.verdict() + " " + finding.size()).isEqualTo(expected);
        assertThat(search(4, premise, conclusion).fields()).isEqualTo(finding.fields());
        finding.countermodel()
                .ifPresent(model -> assertThat(Stream.of(premise, conclusion))
                        .map(text -> Evaluation.of(
                                        Logic.NONE.meaning(Terms.of(text), new Type.Atom("s")),
                                        model,
                                        Budget.unlimited())
                                .text())
                        .containsExactly("true", "false"));
    }

    @Test
    void findingNoneIsNotCalledAProof() {
        String atMostTwo = "∀x y z. x = y ∨ y = z ∨ x = z";
        assertThat(search(2, atMostTwo).summary()).isEqualTo("no countermodel with up to 2 individuals");
        assertThat(search(3, atMostTwo).summary()).isEqualTo("a countermodel with 3 individuals");
    }

    @Test
    void aTypeWithTooManyValuesIsUndecidedAfterTheSizesThatFit() {
        Finding finding = search(4, "∀R. R(a, a, a) ∨ ¬R(a, a, a)");
        assertThat(finding.fields()).containsEntry("verdict", "undecided").containsEntry("size", 2);
        assertThat(finding.summary()).contains("65,536 values");
    }

    @Test
    void cancellingStopsAHardProblem() {
        // This is the pigeonhole principle, which takes a SAT solver exponential time.
        AtomicInteger reached = new AtomicInteger();
        Finding finding = argument("∀x y. f(x) = f(y) → x = y", "∀y. ∃x. f(x) = y")
                .search(30, Budget.until(() -> reached.get() == 6), reached::set);
        assertThat(finding.fields()).containsEntry("verdict", "undecided").containsEntry("size", 5);
    }

    @Test
    void aVacuousCountermodelIsJoinedByOneWithNoEmptySet() {
        Finding vacuous =
                search(4, "∀x. farmer(x) → ∃y. dog(y) ∧ feed(x, y)", "∃y. dog(y) ∧ ∀x. farmer(x) → feed(x, y)");
        assertThat(vacuous.countermodel().orElseThrow().text())
                .isEqualTo("D_e => {a}\nfarmer => {}\ndog => {}\nfeed => {}\n");
        assertThat(vacuous.fuller(4, Budget.unlimited()).orElseThrow().text())
                .contains("farmer => {a, b}\ndog => {a, b}\nfeed => {(");
        assertThat(vacuous.fuller(1, Budget.unlimited())).isEmpty();
        assertThat(search(4, "∀x. dog(x) → bark(x)", "∃x. dog(x)").fuller(4, Budget.unlimited()))
                .isEmpty();
    }
}
