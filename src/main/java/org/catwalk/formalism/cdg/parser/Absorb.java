package org.catwalk.formalism.cdg.parser;

import java.util.List;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.cdg.calculus.Balance;
import org.catwalk.formalism.cdg.calculus.CalculusRule;
import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.reading.Attachments;
import org.catwalk.text.Prose;

/**
 * ABSORB lets the next word carry a loose phrase along, with no arc. It stands for the rule N. The paper has no such step,
 * and so finds no reading of its own 3-CNF grammar.
 */
record Absorb() implements ChartRule {
    static final Absorb RULE = new Absorb();

    private static final Schema ABSORB = Schema.named("ABSORB")
            .from("(i, k−1, DONE ε)", "(k−1, k, s)")
            .to("(i, k, s)")
            .saying("A word carries the finished loose phrase before it along, with no arc.")
            .after("added to " + SOURCE);

    static Balance balance(Valencies valencies, Balance loose, Balance word) {
        return valencies.join(loose, word, Side.RIGHT, false);
    }

    @Override
    public Schema schema() {
        return ABSORB;
    }

    @Override
    public int build(Item conclusion, List<Integer> heads, Attachments attachments) {
        return heads.get(1);
    }

    @Override
    public Prose explain(Inference<Item> inference, DependencyNarrator narrator) {
        return Prose.of(
                CalculusRule.N.title() + ": {} is loose, so {} carries it along, with no arc{}.",
                narrator.words(inference.premises().get(0)),
                narrator.words(inference.premises().get(1)),
                narrator.meetings(inference));
    }
}
