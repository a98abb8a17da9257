package org.catwalk.lambda.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.lambda.Normaliser;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.lambda.Terms;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReductionTest {
    private static final String OMEGA = "(λx. x x)(λx. x x)";

    private static Reduction reduce(String text) {
        return Reduction.of(Terms.of(text), Set.of("and"), Budget.unlimited());
    }

    private static List<String> steps(String text) {
        return reduce(text).steps().stream()
                .map(step -> step.rule().keyword() + " " + TermPrinter.named(step.after()))
                .toList();
    }

    @Test
    void aBinderIsRenamedBeforeItCouldCapture() {
        assertThat(steps("(λy x. see(x, y))(x, bob)"))
                .containsExactly("alpha (λy.λx'.see(x',y))(x,bob)", "beta (λx'.see(x',x))(bob)", "beta see(bob,x)");
        assertThat(steps("λx. (λy. f(λx. y, λx. x, λx. y x', z))(x)"))
                .startsWith("alpha λx.(λy.f(λx''.y,λx.x,λx''" + "'.y(x'),z))(x)");
    }

    @Test
    void theLeftmostOutermostRedexGoesFirst() {
        assertThat(steps("(λx. a)(" + OMEGA + ")")).containsExactly("beta a");
        assertThat(steps("f((λx. x) a, snd ⟨b, c⟩)")).containsExactly("beta f(a,snd(<b,c>))", "projection f(a,c)");
        assertThat(steps("and(f, g, a)")).containsExactly("pointwise f(a) ∧ g(a)");
        assertThat(steps("fst(and(p, q))")).containsExactly("pointwise fst(p) ∧ fst(q)");
        assertThat(steps("or(f, g, a)")).isEmpty();
    }

    @Test
    void steppingAgreesWithTheFastNormaliserAndNeverCaptures() {
        Random random = new Random(14);
        Set<Rule> seen = EnumSet.noneOf(Rule.class);
        for (int round = 0; round < Integer.getInteger("rounds", 3000); round++) {
            Term term = Terms.random(random, 5);
            Set<String> pointwise = round % 2 == 0 ? Set.of() : Set.of("and");
            Reduction reduction = Reduction.of(term, pointwise, Budget.unlimited());
            assertThat(reduction.normalForm()).as("%s", term).isEqualTo(Normaliser.normalForm(term, pointwise));
            for (Step step :
                    reduction.steps().subList(0, Math.min(20, reduction.steps().size()))) {
                seen.add(step.rule());
                assertThat(Terms.of(TermPrinter.named(step.after()))).isEqualTo(step.after());
                if (step.rule() == Rule.ALPHA) {
                    assertThat(step.after()).isEqualTo(step.before());
                    assertThat(step.renamed()).isNotEmpty().allSatisfy(change -> {
                        assertThat(binderAt(step.before(), change.position())).isEqualTo(change.from());
                        assertThat(binderAt(step.after(), change.position())).isEqualTo(change.to());
                    });
                } else {
                    assertLandings(step);
                }
            }
        }
        assertThat(seen).containsExactly(Rule.values());
    }

    private static String binderAt(Term term, int position) {
        return ((Term.Abstraction) Substitution.at(term, position)).name();
    }

    private static void assertLandings(Step step) {
        Term argument = Substitution.at(step.before(), step.redex().argumentPosition());
        assertThat(argument).isEqualTo(step.redex().subterm().argument());
        assertThat(step.redex().variablePositions())
                .allMatch(position -> Substitution.at(step.before(), position) instanceof Term.Bound);
        if (argument.reach() == 0) {
            assertThat(step.redex().landings())
                    .allMatch(
                            position -> Substitution.at(step.after(), position).equals(argument));
        }
    }

    @Test
    void aBinderKeepsItsNameIfTheArgumentDoesNotUseIt() {
        assertThat(steps("λx y. (λz y. f(z, y))(x)")).containsExactly("beta λx.λy.λy.f(x,y)");
    }

    @Test
    void theArgumentLandsOnceForEachUse() {
        assertThat(Stream.of("(λx. f(x, x, x))(g a)", "and(f, g, a)", "(λx. a)(b)"))
                .map(text -> reduce(text).steps().get(0).redex().landings().size())
                .containsExactly(3, 2, 0);
    }

    @Test
    void noMoreRedexesAreFoundThanWereAskedFor() {
        Term three = Terms.of("f((λx. x) a, (λx. x) b, (λx. x) c)");
        assertThat(Redex.in(three, Set.of(), 2))
                .isEqualTo(Redex.in(three, Set.of(), 9).subList(0, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            λx. f(x);   λy. f(y);   It is in normal form already.
            (λx. x) a;  (λy. y) a;  Now contract a redex.
            f(a);       f(b);       so there is no next step.
            (λx. x) a;  b;          and drop the λ.
            """)
    void theReasonSaysWhetherAStepIsLeft(String term, String answer, String end) {
        assertThat(Exercise.of(term).judge(answer, Budget.unlimited()).reason()).endsWith(end);
    }

    @Test
    void churchNumeralsCompute() {
        Term power = Terms.of("(λf x. f(f(f x))) (λf x. f(f x)) s z");
        Term eight = Terms.of("s(".repeat(8) + "z" + ")".repeat(8));
        assertThat(Normaliser.normalForm(power, Set.of())).contains(eight);
        assertThat(Normaliser.ofTyped(power, () -> {})).isEqualTo(eight);
        assertThat(Reduction.of(power, Set.of(), Budget.unlimited()).normalForm())
                .contains(eight);
    }

    @Test
    void bothGiveUpAfterTheSameNumberOfSteps() {
        Term term = Terms.of("f");
        for (int i = 0; i < Reduction.MAX_STEPS; i++) {
            term = Terms.of("λx. x").apply(term);
        }
        assertThat(Normaliser.normalForm(term, Set.of())).contains(Terms.of("f"));
        assertThat(Normaliser.normalForm(Terms.of("λx. x").apply(term), Set.of()))
                .isEmpty();
        Reduction endless = reduce(OMEGA);
        assertThat(endless.limit()).contains("there is no normal form within 10,000 steps");
        assertThat(endless.steps()).hasSize(100);
        assertThat(endless.normalForm()).isEmpty();
    }

    @Test
    void aTermThatExplodesOrIsCancelledEndsInALimit() {
        String doubling = "(λd. " + "d(".repeat(40) + "a" + ")".repeat(40) + ")(λx. ⟨x, x⟩)";
        assertThat(Normaliser.normalForm(Terms.of(doubling), Set.of())).isEmpty();
        assertThat(reduce(doubling).limit()).isPresent();
        assertThat(Reduction.of(Terms.of(OMEGA), Set.of(), Budget.until(() -> true))
                        .limit())
                .contains("the search was cancelled");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            λz. (λx. f x)(g z);  Put g(z) in place of x, and drop the λ.
            (λx. a)(b);          The body has no x, so the argument b is dropped with the λ.
            (λy x. y)(f x);      The argument contains x, which a binder of that name would capture. So rename x to x' first.
            fst ⟨a, b⟩;          Take the first half of the pair <a,b>.
            snd ⟨a, b⟩;          Take the second half of the pair <a,b>.
            and(f, g, a);        and is pointwise, so both its parts get the argument a.
            snd(and(p, q));      and is pointwise, so snd goes to both its parts.
            """)
    void aStepSaysWhatItDoes(String text, String explanation) {
        assertThat(reduce(text).steps().get(0).explanation()).hasToString(explanation);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            (λy x. see(x, y))(x, bob);   see(bob,;                  unreadable
            (λy x. see(x, y))(x, bob);   (λz. see(z, x))(bob);      right
            (λy x. see(x, y))(x, bob);   (λy z. see(z, y))(x, bob); renamed
            (λy x. see(x, y))(x, bob);   (λx. see(x, x))(bob);      capture
            (λy x. see(x, y))(x, bob);   see(bob, x);               skipped
            (λy x. see(x, y))(ann, bob); (λx. see(x, bob))(ann);    order
            (λy x. see(x, y))(ann, bob); sleep(ann);                wrong
            λx. (λy x. f(x, y))(x);      λx x. f(x, x);             capture
            (λx. f(x, b))(g(a));         f(g, a, b);                brackets
            (λy x. f(x, y))(g(x));       λx'. f(x', g, x);          brackets
            f((λx. x) a, (λx. x) b);     f((λx. x) a, b);           right
            (λP. some(λx. P x))(dog);    ∃y. dog(y);                right
            f(a);                        f(b);                      wrong
            """)
    void anAnswerIsToldItsKindOfSlip(String term, String answer, String verdict) {
        Exercise.Judgement judgement = Exercise.of(term).judge(answer, Budget.unlimited());
        assertThat(judgement.verdict().keyword()).isEqualTo(verdict);
        assertThat(judgement.next().isPresent()).isEqualTo(verdict.equals("right") || verdict.equals("renamed"));
        assertThat(judgement.reason()).endsWith(".");
    }

    @Test
    void anExerciseIsDoneAtTheNormalForm() {
        Exercise exercise = Exercise.of("(λx. dog(x))(rex)");
        assertThat(exercise.isDone()).isFalse();
        Exercise.Judgement judgement = exercise.judge("dog rex", Budget.unlimited());
        assertThat(judgement.reason()).isEqualTo("Right, and this is the normal form.");
        assertThat(judgement.next().orElseThrow().isDone()).isTrue();
        assertThat(judgement.next().orElseThrow().text()).isEqualTo("dog(rex)");
        assertThatThrownBy(() -> exercise.judge("a", Budget.until(() -> true))).isInstanceOf(LimitReached.class);
    }

    @Test
    void theReducersOwnStepIsAlwaysAccepted() {
        Random random = new Random(3);
        for (int round = 0; round < 300; round++) {
            Exercise exercise = new Exercise(Terms.random(random, 4), Set.of("and"));
            Reduction.next(exercise.term(), exercise.pointwise())
                    .ifPresent(step -> assertThat(exercise.judge(TermPrinter.named(step.after()), Budget.unlimited())
                                    .verdict())
                            .isEqualTo(step.rule() == Rule.ALPHA ? Exercise.Verdict.RENAMED : Exercise.Verdict.RIGHT));
        }
    }
}
