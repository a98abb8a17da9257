package org.catwalk.formalism.lambek.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.lambek.sequent.Antecedent;
import org.catwalk.formalism.lambek.sequent.Bracket;
import org.catwalk.formalism.lambek.sequent.Member;
import org.catwalk.formalism.lambek.sequent.Obstacle;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.lambda.Term;
import org.catwalk.text.Prose;

/** The rule ⊗L, which is ⊗E in natural deduction. The halves of a product t mean {@code fst t} and {@code snd t}. */
public enum ProductLeft implements SequentRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("⊗L")
                .from("Γ, A, B, Δ ⇒ C")
                .to("Γ, A⊗B, Δ ⇒ C")
                .saying("A product gives way to its two halves.")
                .after(LAMBEK);
    }

    /** The search opens a product only while it is fresh, and ages what is before it. So products open in one order only. */
    public Attempt attempt(Sequent goal, int place, Variant variant) {
        Member.Formula product = (Member.Formula) goal.antecedent().at(place);
        int index = goal.antecedent().lastHypothesis() + 1;
        List<Member> halves = product.category().parts().stream()
                .<Member>map(half -> new Member.Formula(half, true, index))
                .toList();
        Antecedent opened = goal.antecedent()
                .agedUpTo(place)
                .replace(
                        place,
                        place + 1,
                        halves,
                        variant == Variant.NL ? List.of(new Bracket(place, place + 2)) : List.of());
        return new Attempt(this, goal, List.of(new Sequent(opened, goal.succedent())), product.category())
                .unless(goal.focus() == place && !product.fresh(), Obstacle.STALE);
    }

    @Override
    public Stream<Attempt> attempts(Sequent goal, Variant variant) {
        return IntStream.range(0, goal.size())
                .filter(place -> goal.categoryAt(place).isProduct())
                .mapToObj(place -> attempt(goal, place, variant));
    }

    @Override
    public Prose purpose(Attempt attempt, Problem problem) {
        return Prose.of("Take the product apart.");
    }

    @Override
    public Translation.Line follow(Translation step) {
        int at = step.goal().focus();
        int index = step.nextHypothesis();
        Natural product = step.at(at);
        List<Natural> halves = List.of(half(product, 0, "fst", index), half(product, 1, "snd", index));
        Translation.Line body = step.replacing(0, at, at + 1, halves);
        Natural made = Natural.step(
                step.goal().succedent(),
                "⊗E",
                index,
                List.of(product, body.deduction()),
                scope -> scope.term(body.deduction()));
        return new Translation.Line(this, made, Optional.of(product), halves, List.of(body));
    }

    private static Natural half(Natural product, int side, String projection, int index) {
        return Natural.hypothesis(
                product.category().parts().get(side),
                index,
                scope -> new Term.Application(new Term.Constant(projection), scope.term(product)));
    }
}
