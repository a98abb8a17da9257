package org.catwalk.formalism.pcg.parser;

import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.text.Prose;

/** The rule Goal. Fig. 3 has none, and so never predicts a goal that is a product. */
public enum Goal implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Goal")
                .to("(0, ▷goal → ✓, 0)")
                .saying("The parser starts to seek the goal at the first word.")
                .after(REPAIR);
    }

    /** Returns the derivations in which the goal has taken all the words. */
    public static Forest<Item> forest(Problem problem, Deduction<Item> deduction) {
        return deduction.forest(item -> item instanceof Item.Reached reached
                && reached.to() == problem.words().size());
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        return new Explanation(
                this,
                Prose.of(
                        "To be accepted, the sentence must be {}.",
                        narrator.one(narrator.problem().goal())));
    }
}
