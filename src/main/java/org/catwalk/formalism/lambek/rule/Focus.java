package org.catwalk.formalism.lambek.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.lambek.sequent.Antecedent;
import org.catwalk.formalism.lambek.sequent.Member;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.Use;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.text.Prose;

/** The search's rule Focus. It fixes the order of the other rules, so that each reading is found once. */
public enum Focus implements SequentRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Focus")
                .from("Γ, ⟦A⟧, Δ ⇒ C")
                .to("Γ, A, Δ ⇒ C")
                .when("A ends in the atom C or in a product")
                .saying("The search picks one member, or a word and its entry, and takes only that apart.")
                .after("Catwalk's focused search");
    }

    /** Under a focus that ends in an atom, age no longer matters. */
    public Attempt attempt(Sequent goal, int place, Optional<Use> use, boolean onAtom) {
        Member first = goal.antecedent().at(place);
        Antecedent chosen = use.map(entry -> goal.antecedent()
                        .replace(
                                place,
                                place + entry.to() - entry.from(),
                                List.of(new Member.Formula(entry.category(), first.fresh(), 0)),
                                List.of()))
                .orElse(goal.antecedent());
        return new Attempt(
                this,
                goal,
                List.of(new Sequent(onAtom ? chosen.aged() : chosen, place, goal.succedent())),
                null,
                use,
                Optional.empty());
    }

    /** A student takes the rules in any order, and so needs no focus. */
    @Override
    public Stream<Attempt> attempts(Sequent goal, Variant variant) {
        return Stream.empty();
    }

    @Override
    public Prose purpose(Attempt attempt, Problem problem) {
        Sequent focused = attempt.premises().get(0);
        return Prose.of("Focus on {}.", Prose.formula(problem.print(focused.categoryAt(focused.focus()))));
    }

    /** It leaves no step in the proof. */
    @Override
    public Translation.Line follow(Translation step) {
        int at = step.premise(0).focus();
        return step.use()
                .map(use -> step.replacing(0, at, at + use.to() - use.from(), List.of(Natural.leaf(use))))
                .orElseGet(() -> step.over(0, 0, step.goal().size()));
    }
}
