package org.catwalk.formalism.pcg.parser.linear;

import org.catwalk.category.Compound;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.Seeker;

/** A functor begins to seek its argument. If it is a binder, that opens its variable. */
enum Shifting implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Shifting")
                .from("(i, C/A, j)")
                .to("(i, ▷A → C, j)")
                .saying("A functor starts to seek its argument.")
                .after(FIGURE);
    }

    void apply(ChartEntry<Item.Found> known, Workspace work) {
        Item.Found found = known.item();
        if (found.category() instanceof Compound slash && !slash.isProduct()) {
            boolean binder = Matching.isBinder(slash);
            Seeker seeker = new Seeker(
                    found.from(),
                    slash.connective(),
                    slash.argument(),
                    null,
                    binder ? slash : slash.result(),
                    null,
                    binder ? LinearItem.Start.BINDER : LinearItem.Start.FUNCTOR,
                    found.to());
            work.deduction.conclude(this, seeker, known);
        }
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        return new Explanation(this, narrator.shifted((Seeker) inference.conclusion()));
    }
}
