package org.catwalk.formalism.cdg.parser;

import java.util.List;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.formalism.cdg.reading.Attachments;
import org.catwalk.text.Prose;

/** A rule of the paper's algorithm {@code pars}. */
sealed interface ChartRule extends Rule permits Propose, Subordinate, Absorb, Accept {
    String SOURCE = "Dekhtyar and Dikovsky, algorithm pars";

    /** Says in one sentence what this use of the rule does. */
    Prose explain(Inference<Item> inference, DependencyNarrator narrator);

    /**
     * Notes what this use adds to a structure, and returns the head word of its conclusion. Head words are recovered so,
     * and {@code cubic} needs none in its items.
     *
     * @param heads the head words of the premises, counting from 0
     */
    int build(Item conclusion, List<Integer> heads, Attachments attachments);

    /** Returns a text that is equal for two uses exactly when they add the same to a structure. */
    default String contribution() {
        return title();
    }
}
