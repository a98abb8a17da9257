package org.catwalk.formalism.lambek.rule;

import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.formalism.lambek.sequent.Obstacle;
import org.catwalk.formalism.lambek.sequent.Pruning;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.Use;
import org.jspecify.annotations.Nullable;

/**
 * One rule read backwards: to prove the conclusion, prove the premises.
 *
 * @param principal the member of the antecedent that the rule takes apart, if it takes one
 * @param use the entry that a Focus picks
 * @param obstacle why the rule itself does not apply here
 */
public record Attempt(
        SequentRule rule,
        Sequent conclusion,
        List<Sequent> premises,
        @Nullable Category principal,
        Optional<Use> use,
        Optional<Obstacle> obstacle) {
    Attempt(SequentRule rule, Sequent conclusion, List<Sequent> premises, @Nullable Category principal) {
        this(rule, conclusion, premises, principal, Optional.empty(), Optional.empty());
    }

    Attempt unless(boolean blocked, Obstacle reason) {
        return blocked ? new Attempt(rule, conclusion, premises, principal, use, Optional.of(reason)) : this;
    }

    /** Whether the rule does not apply, or a premise is refused without a search. */
    public boolean isBlocked(Pruning pruning) {
        for (Sequent premise : premises) {
            if (pruning.obstacle(premise).isPresent()) {
                return true;
            }
        }
        return obstacle.isPresent();
    }
}
