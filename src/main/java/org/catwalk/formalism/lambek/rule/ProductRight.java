package org.catwalk.formalism.lambek.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.category.Compound;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.lambek.sequent.Antecedent;
import org.catwalk.formalism.lambek.sequent.Obstacle;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.lambda.Term;
import org.catwalk.text.Prose;

/** The rule ⊗R, which is ⊗I in natural deduction. It makes a pair. */
public enum ProductRight implements SequentRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("⊗R")
                .from("Γ ⇒ A", "Δ ⇒ B")
                .to("Γ, Δ ⇒ A⊗B")
                .saying("To prove a product, split the antecedent between its halves.")
                .after(LAMBEK);
    }

    /** Both halves become old. */
    public Attempt attempt(Sequent goal, int place) {
        Compound product = (Compound) goal.succedent();
        Antecedent all = goal.antecedent();
        List<Sequent> halves = List.of(
                new Sequent(all.slice(0, place).aged(), product.left()),
                new Sequent(all.slice(place, all.size()).aged(), product.right()));
        return new Attempt(this, goal, halves, null)
                .unless(all.isCrossedBy(0, place) || all.isCrossedBy(place, all.size()), Obstacle.BRACKET);
    }

    @Override
    public Stream<Attempt> attempts(Sequent goal, Variant variant) {
        return goal.succedent().isProduct()
                ? IntStream.rangeClosed(0, goal.size()).mapToObj(place -> attempt(goal, place))
                : Stream.empty();
    }

    @Override
    public Prose purpose(Attempt attempt, Problem problem) {
        return Prose.of("Split the antecedent between the halves of the product.");
    }

    @Override
    public Translation.Line follow(Translation step) {
        int width = step.premise(0).size();
        Translation.Line left = step.over(0, 0, width);
        Translation.Line right = step.over(1, width, step.goal().size());
        Natural pair = Natural.step(
                step.goal().succedent(),
                "⊗I",
                0,
                List.of(left.deduction(), right.deduction()),
                scope -> new Term.Pair(scope.term(left.deduction()), scope.term(right.deduction())));
        return new Translation.Line(this, pair, Optional.empty(), List.of(), List.of(left, right));
    }
}
