package org.catwalk.formalism.lambek.sequent;

import java.util.List;
import java.util.Optional;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;

/**
 * One rule read backwards: to prove the conclusion, prove the premises.
 *
 * @param use the entry that a Focus picks
 * @param obstacle why the rule itself does not apply here
 */
public record Attempt(
        Rules rule, Sequent conclusion, List<Sequent> premises, Optional<Use> use, Optional<Obstacle> obstacle) {
    /** Why a move or a premise is pruned. */
    public enum Obstacle {
        EMPTY,
        COUNT,
        STRANDED,
        BRACKET,
        STALE
    }

    private Attempt(Rules rule, Sequent conclusion, List<Sequent> premises, boolean blocked, Obstacle obstacle) {
        this(rule, conclusion, premises, Optional.empty(), blocked ? Optional.of(obstacle) : Optional.empty());
    }

    /** ⟦p⟧ ⇒ p. */
    public static Attempt axiom(Sequent goal) {
        return new Attempt(Rules.AXIOM, goal, List.of(), Optional.empty(), Optional.empty());
    }

    /** Γ ⇒ C/A from Γ, A ⇒ C. */
    public static Attempt right(Sequent goal, Variant variant, boolean fresh) {
        Compound slash = (Compound) goal.succedent();
        boolean forward = slash.connective() == Connective.FORWARD;
        int place = forward ? goal.size() : 0;
        Member hypothesis =
                new Member.Formula(slash.argument(), fresh, goal.antecedent().lastHypothesis() + 1);
        Bracket gamma = forward ? new Bracket(0, goal.size()) : new Bracket(1, goal.size() + 1);
        Antecedent extended = goal.antecedent()
                .replace(place, place, List.of(hypothesis), variant == Variant.NL ? List.of(gamma) : List.of());
        return new Attempt(
                forward ? Rules.FORWARD_RIGHT : Rules.BACKWARD_RIGHT,
                goal,
                List.of(new Sequent(extended, slash.result())),
                Optional.empty(),
                Optional.empty());
    }

    /** Γ, Δ ⇒ A⊗B from Γ° ⇒ A and Δ° ⇒ B. */
    public static Attempt split(Sequent goal, int place) {
        Compound product = (Compound) goal.succedent();
        Antecedent all = goal.antecedent();
        List<Sequent> halves = List.of(
                new Sequent(all.slice(0, place).aged(), product.left()),
                new Sequent(all.slice(place, all.size()).aged(), product.right()));
        return new Attempt(
                Rules.PRODUCT_RIGHT,
                goal,
                halves,
                all.isCrossedBy(0, place) || all.isCrossedBy(place, all.size()),
                Obstacle.BRACKET);
    }

    /** Γ, X, Δ ⇒ C from Γ, ⟦A⟧, Δ ⇒ C. Under a focus on an atom, age no longer matters. */
    public static Attempt focus(Sequent goal, int place, Optional<Use> use, boolean onAtom) {
        Member first = goal.antecedent().at(place);
        Antecedent chosen = use.map(entry -> goal.antecedent()
                        .replace(
                                place,
                                place + entry.to() - entry.from(),
                                List.of(new Member.Formula(entry.category(), first.fresh(), 0)),
                                List.of()))
                .orElse(goal.antecedent());
        return new Attempt(
                Rules.FOCUS,
                goal,
                List.of(new Sequent(onAtom ? chosen.aged() : chosen, place, goal.succedent())),
                use,
                Optional.empty());
    }

    /** Γ, ⟦B/A⟧, Δ, Θ ⇒ C from Δ° ⇒ A and Γ, ⟦B⟧, Θ ⇒ C, where Δ fills this many places. */
    public static Attempt left(Sequent goal, int place, int width) {
        Antecedent all = goal.antecedent();
        Member.Formula functor = (Member.Formula) all.at(place);
        Compound slash = (Compound) functor.category();
        boolean forward = slash.connective() == Connective.FORWARD;
        int from = forward ? place : place - width;
        int start = forward ? place + 1 : from;
        Antecedent delta = all.slice(start, start + width);
        Member result = new Member.Formula(slash.result(), functor.fresh() || delta.hasFresh(), 0);
        List<Sequent> premises = List.of(
                new Sequent(delta.aged(), slash.argument()),
                new Sequent(
                        all.replace(from, from + width + 1, List.of(result), List.of()),
                        goal.focus() == place ? from : Sequent.NO_FOCUS,
                        goal.succedent()));
        return new Attempt(
                forward ? Rules.FORWARD_LEFT : Rules.BACKWARD_LEFT,
                goal,
                premises,
                all.isCrossedBy(start, start + width) || all.isCrossedBy(from, from + width + 1),
                Obstacle.BRACKET);
    }

    /** Γ, ⟦A⊗B⟧, Δ ⇒ C from Γ°, A, B, Δ ⇒ C. */
    public static Attempt open(Sequent goal, int place, Variant variant) {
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
        return new Attempt(
                Rules.PRODUCT_LEFT,
                goal,
                List.of(new Sequent(opened, goal.succedent())),
                goal.focus() == place && !product.fresh(),
                Obstacle.STALE);
    }
}
