package org.catwalk.formalism.lambek.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.lambek.sequent.Antecedent;
import org.catwalk.formalism.lambek.sequent.Member;
import org.catwalk.formalism.lambek.sequent.Obstacle;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.lambda.Term;
import org.catwalk.text.Prose;

/** The rules /L and \L, which are /E and \E in natural deduction. They apply a functor to its argument. */
public enum SlashLeft implements SequentRule {
    FORWARD,
    BACKWARD;

    public static SlashLeft of(Compound slash) {
        return slash.connective() == Connective.FORWARD ? FORWARD : BACKWARD;
    }

    @Override
    public Schema schema() {
        return Schema.named(this == FORWARD ? "/L" : "\\L")
                .from("Δ ⇒ A", "Γ, B, Θ ⇒ C")
                .to(this == FORWARD ? "Γ, B/A, Δ, Θ ⇒ C" : "Γ, Δ, A\\B, Θ ⇒ C")
                .saying("A functor takes the members on its " + side() + " that prove its argument.")
                .after(LAMBEK);
    }

    private String side() {
        return this == FORWARD ? "right" : "left";
    }

    /** Lists the numbers of places that Δ may fill, beside a functor at this place. */
    public IntStream widths(Sequent goal, int place, Variant variant) {
        int room = room(goal, place);
        return IntStream.rangeClosed(variant == Variant.L_STAR ? 0 : Math.min(1, room), room);
    }

    public int room(Sequent goal, int place) {
        return this == FORWARD ? goal.size() - place - 1 : place;
    }

    /** Δ becomes old. B keeps the focus, and is fresh if anything that it replaces was. */
    public Attempt attempt(Sequent goal, int place, int width) {
        Antecedent all = goal.antecedent();
        Member.Formula functor = (Member.Formula) all.at(place);
        Compound slash = (Compound) functor.category();
        int from = this == FORWARD ? place : place - width;
        int start = this == FORWARD ? place + 1 : from;
        Antecedent delta = all.slice(start, start + width);
        Member result = new Member.Formula(slash.result(), functor.fresh() || delta.hasFresh(), 0);
        List<Sequent> premises = List.of(
                new Sequent(delta.aged(), slash.argument()),
                new Sequent(
                        all.replace(from, from + width + 1, List.of(result), List.of()),
                        goal.focus() == place ? from : Sequent.NO_FOCUS,
                        goal.succedent()));
        return new Attempt(this, goal, premises, slash)
                .unless(
                        all.isCrossedBy(start, start + width) || all.isCrossedBy(from, from + width + 1),
                        Obstacle.BRACKET);
    }

    @Override
    public Stream<Attempt> attempts(Sequent goal, Variant variant) {
        return IntStream.range(0, goal.size())
                .filter(place ->
                        goal.categoryAt(place) instanceof Compound slash && !slash.isProduct() && of(slash) == this)
                .boxed()
                .flatMap(place -> widths(goal, place, variant).mapToObj(width -> attempt(goal, place, width)));
    }

    @Override
    public Prose purpose(Attempt attempt, Problem problem) {
        return Prose.of(
                "The focus seeks {} on its " + side() + ".",
                Prose.oneOf(problem.print(attempt.premises().get(0).succedent())));
    }

    @Override
    public Translation.Line follow(Translation step) {
        int at = step.goal().focus();
        int width = step.premise(0).size();
        int from = this == FORWARD ? at : at - width;
        int start = this == FORWARD ? at + 1 : from;
        Natural functor = step.at(at);
        Compound slash = (Compound) functor.category();
        Translation.Line delta = step.over(0, start, start + width);
        Natural argument = delta.deduction();
        Natural result = Natural.step(
                slash.result(),
                slash.connective().symbol() + "E",
                0,
                this == FORWARD ? List.of(functor, argument) : List.of(argument, functor),
                scope -> new Term.Application(scope.term(functor), scope.term(argument)));
        Translation.Line rest = step.replacing(1, from, from + width + 1, List.of(result));
        return new Translation.Line(
                this, rest.deduction(), Optional.of(functor), List.of(result), List.of(delta, rest));
    }
}
