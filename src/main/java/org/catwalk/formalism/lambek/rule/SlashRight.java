package org.catwalk.formalism.lambek.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.lambek.sequent.Antecedent;
import org.catwalk.formalism.lambek.sequent.Bracket;
import org.catwalk.formalism.lambek.sequent.Member;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.text.Prose;

/** The rules /R and \R, which are /I and \I in natural deduction. They bind a hypothesis with a λ. */
public enum SlashRight implements SequentRule {
    FORWARD,
    BACKWARD;

    public static SlashRight of(Compound slash) {
        return slash.connective() == Connective.FORWARD ? FORWARD : BACKWARD;
    }

    @Override
    public Schema schema() {
        Schema schema = this == FORWARD
                ? Schema.named("/R").from("Γ, A ⇒ C").to("Γ ⇒ C/A")
                : Schema.named("\\R").from("A, Γ ⇒ C").to("Γ ⇒ A\\C");
        return schema.saying("To prove a functor, suppose its argument on the " + side() + ".")
                .after(LAMBEK);
    }

    private String side() {
        return this == FORWARD ? "right" : "left";
    }

    /** In NL the old antecedent becomes a subtree. */
    public Attempt attempt(Sequent goal, Variant variant, boolean fresh) {
        Compound slash = (Compound) goal.succedent();
        int place = this == FORWARD ? goal.size() : 0;
        Member hypothesis =
                new Member.Formula(slash.argument(), fresh, goal.antecedent().lastHypothesis() + 1);
        Bracket gamma = this == FORWARD ? new Bracket(0, goal.size()) : new Bracket(1, goal.size() + 1);
        Antecedent extended = goal.antecedent()
                .replace(place, place, List.of(hypothesis), variant == Variant.NL ? List.of(gamma) : List.of());
        return new Attempt(this, goal, List.of(new Sequent(extended, slash.result())), null);
    }

    @Override
    public Stream<Attempt> attempts(Sequent goal, Variant variant) {
        return goal.succedent() instanceof Compound slash && !slash.isProduct() && of(slash) == this
                ? Stream.of(attempt(goal, variant, true))
                : Stream.empty();
    }

    @Override
    public Prose purpose(Attempt attempt, Problem problem) {
        return Prose.of(
                "Suppose {} on the " + side() + ".",
                Prose.oneOf(problem.print(((Compound) attempt.conclusion().succedent()).argument())));
    }

    @Override
    public Translation.Line follow(Translation step) {
        int index = step.nextHypothesis();
        int end = this == FORWARD ? step.goal().size() : 0;
        Compound slash = (Compound) step.goal().succedent();
        Natural hypothesis =
                Natural.hypothesis(slash.argument(), index, scope -> scope.variable(index, slash.argument()));
        Translation.Line body = step.replacing(0, end, end, List.of(hypothesis));
        Natural made = Natural.step(
                slash,
                slash.connective().symbol() + "I",
                index,
                List.of(body.deduction()),
                scope -> scope.abstraction(index, body.deduction()));
        return new Translation.Line(this, made, Optional.empty(), List.of(hypothesis), List.of(body));
    }
}
