package org.catwalk.formalism.lambek.rule;

import java.util.List;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.Variant;
import org.catwalk.text.Prose;

/** A rule of the sequent calculus. Each also has a method {@code attempt}, which reads it backwards from a goal. */
public sealed interface SequentRule extends Rule
        permits Axiom, Focus, SlashRight, SlashLeft, ProductRight, ProductLeft {
    String LAMBEK = "Lambek 1958";

    /** They are in the order of the manual's table. */
    static List<SequentRule> all() {
        return List.of(
                Axiom.RULE,
                SlashRight.FORWARD,
                SlashRight.BACKWARD,
                SlashLeft.FORWARD,
                SlashLeft.BACKWARD,
                ProductRight.RULE,
                ProductLeft.RULE,
                Focus.RULE);
    }

    /** Lists every way to try it on a goal of categories, as a student may, with no focus. */
    Stream<Attempt> attempts(Sequent goal, Variant variant);

    /** Says in one sentence what this attempt does. */
    Prose purpose(Attempt attempt, Problem problem);

    /** Turns a use of the rule into natural deduction, and so gives it its term. */
    Translation.Line follow(Translation step);
}
