package org.catwalk.formalism.pcg.parser.linear;

import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.TableEntry;
import org.catwalk.text.Prose;

/** Words that are a bare reference have each value of its cell. Without this, Fig. 3 cannot use such a value as a functor. */
enum Unfolding implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Unfolding")
                .from("(i, r, j)", "B ∈ I(r)")
                .to("(i, B, j)")
                .saying("Words whose category is a reference have each of its values.")
                .after(REPAIR);
    }

    void apply(ChartEntry<Item.Found> known, Reference cell, Workspace work) {
        Item.Found found = known.item();
        work.table.read(
                cell,
                entry -> work.deduction.conclude(
                        this, new Item.Found(found.from(), entry.item().category(), found.to()), known, entry));
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        return new Explanation(
                this,
                Prose.of(
                        "The table says that {}, so {} has that category.",
                        TableEntry.readBy(inference).claim(narrator),
                        narrator.words((Item.Found) inference.conclusion())));
    }
}
