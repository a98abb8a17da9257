package org.catwalk.formalism.lambek.parser;

import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.formalism.lambek.rule.Attempt;
import org.catwalk.formalism.lambek.rule.Axiom;
import org.catwalk.formalism.lambek.rule.Focus;
import org.catwalk.formalism.lambek.rule.ProductLeft;
import org.catwalk.formalism.lambek.rule.ProductRight;
import org.catwalk.formalism.lambek.rule.SlashLeft;
import org.catwalk.formalism.lambek.rule.SlashRight;
import org.catwalk.formalism.lambek.sequent.Member;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Pruning;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.Use;
import org.catwalk.formalism.lambek.sequent.Variant;

/** The moves that focusing allows from an item. */
final class Moves {
    private final Problem problem;
    private final Pruning pruning;
    private final boolean marksAge;
    private final boolean withStranded;

    /** Moves that leave members where the focus can never reach them are listed only if they are wanted. */
    Moves(Problem problem, Pruning pruning, boolean withStranded) {
        this.problem = problem;
        this.pruning = pruning;
        this.marksAge = problem.opensProducts();
        this.withStranded = withStranded;
    }

    void from(Sequent goal, Consumer<Attempt> moves) {
        if (goal.focus() != Sequent.NO_FOCUS) {
            inFocus(goal, moves);
        } else if (goal.succedent() instanceof Compound slash && !slash.isProduct()) {
            moves.accept(SlashRight.of(slash).attempt(goal, problem.variant(), marksAge));
        } else {
            int edge = problem.variant() == Variant.L_STAR || goal.size() < 2 ? 0 : 1;
            for (int place = edge; goal.succedent().isProduct() && place <= goal.size() - edge; place++) {
                moves.accept(ProductRight.RULE.attempt(goal, place));
            }
            focuses(goal, moves);
        }
    }

    private void focuses(Sequent goal, Consumer<Attempt> moves) {
        int start = 0;
        for (Member member : goal.antecedent().members()) {
            if (member instanceof Member.Tokens run) {
                for (int position = run.from(); position < run.to(); position++) {
                    for (Use use : problem.uses().get(position)) {
                        if (use.to() <= run.to()) {
                            focus(goal, start + position - run.from(), use.category(), Optional.of(use), moves);
                        }
                    }
                }
            } else {
                focus(goal, start, ((Member.Formula) member).category(), Optional.empty(), moves);
            }
            start += member.width();
        }
    }

    private void focus(Sequent goal, int place, Category category, Optional<Use> use, Consumer<Attempt> moves) {
        Pruning.Spine spine = pruning.spine(category);
        if (spine.target().isProduct() || spine.target() == goal.succedent()) {
            int end = place + (use.isPresent() ? use.get().to() - use.get().from() : 1);
            if (withStranded || !spine.strands(place > 0, end < goal.size())) {
                moves.accept(
                        Focus.RULE.attempt(goal, place, use, !spine.target().isProduct()));
            }
        }
    }

    private void inFocus(Sequent goal, Consumer<Attempt> moves) {
        int place = goal.focus();
        if (!(goal.categoryAt(place) instanceof Compound focus)) {
            moves.accept(Axiom.RULE.attempt(goal));
        } else if (focus.isProduct()) {
            moves.accept(ProductLeft.RULE.attempt(goal, place, problem.variant()));
        } else {
            SlashLeft rule = SlashLeft.of(focus);
            boolean forward = rule == SlashLeft.FORWARD;
            // The last argument on a side must take all that is there.
            if (!withStranded && pruning.spine(focus.result()).strands(!forward, forward)) {
                moves.accept(rule.attempt(goal, place, rule.room(goal, place)));
            } else {
                rule.widths(goal, place, problem.variant())
                        .forEach(width -> moves.accept(rule.attempt(goal, place, width)));
            }
        }
    }
}
