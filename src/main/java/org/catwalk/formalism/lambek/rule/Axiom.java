package org.catwalk.formalism.lambek.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.category.Compound;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.text.Prose;

/** The rule Ax. It is for atoms only, which makes every proof's term η-long. */
public enum Axiom implements SequentRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Ax")
                .to("p ⇒ p")
                .when("p is an atom")
                .saying("An atom proves itself.")
                .after(LAMBEK);
    }

    public Attempt attempt(Sequent goal) {
        return new Attempt(this, goal, List.of(), null);
    }

    public boolean holds(Sequent goal) {
        return goal.size() == 1 && goal.categoryAt(0) == goal.succedent();
    }

    @Override
    public Stream<Attempt> attempts(Sequent goal, Variant variant) {
        return goal.succedent() instanceof Compound ? Stream.empty() : Stream.of(attempt(goal));
    }

    @Override
    public Prose purpose(Attempt attempt, Problem problem) {
        return Prose.of("An axiom has just one atom on each side, and it is the same one.");
    }

    @Override
    public Translation.Line follow(Translation step) {
        return new Translation.Line(this, step.at(0), Optional.of(step.at(0)), List.of(), List.of());
    }
}
