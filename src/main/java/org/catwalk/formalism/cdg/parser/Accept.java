package org.catwalk.formalism.cdg.parser;

import java.util.List;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.cdg.calculus.Balance;
import org.catwalk.formalism.cdg.calculus.Valencies;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.reading.Attachments;
import org.catwalk.text.Prose;

/** ACCEPT ends a parse. A loose phrase at the very end has no next word to carry it, so it may be a second premise. */
record Accept() implements ChartRule {
    static final Accept RULE = new Accept();

    private static final Schema ACCEPT = Schema.named("ACCEPT")
            .from("(0, n, DONE goal)")
            .to("goal")
            .when("no deficit is left")
            .saying("The whole sentence is the goal. One loose phrase may follow it, as a second premise.")
            .after(SOURCE);

    static boolean isGoal(State state, Atom goal) {
        return state.side() == null
                && state.head().equals(goal.name())
                && state.members().stream().anyMatch(member -> goal.fits(member.head()));
    }

    static Balance balance(Valencies valencies, Balance main, Balance loose) {
        return valencies.join(main, loose, Side.LEFT, false);
    }

    static boolean admits(Valencies valencies, Balance whole) {
        return whole.deficits().size() == 0 && valencies.demands().admits(whole);
    }

    @Override
    public Schema schema() {
        return ACCEPT;
    }

    @Override
    public int build(Item conclusion, List<Integer> heads, Attachments attachments) {
        return heads.get(0);
    }

    @Override
    public Prose explain(Inference<Item> inference, DependencyNarrator narrator) {
        Item.Phrase main = (Item.Phrase) inference.premises().get(0);
        Prose goal = Prose.oneOf(main.state().head());
        return inference.premises().size() == 1
                ? Prose.of("The whole sentence is {}, and every valency is paired.", goal)
                : Prose.of(
                        "{} is {}, {} is loose, and every valency is paired.",
                        narrator.words(main),
                        goal,
                        narrator.words(inference.premises().get(1)));
    }
}
