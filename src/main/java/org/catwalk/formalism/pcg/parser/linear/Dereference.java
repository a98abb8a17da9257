package org.catwalk.formalism.pcg.parser.linear;

import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.Seeker;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.TableEntry;
import org.catwalk.text.Prose;

/** A reference is sought by seeking each value of its cell, also those that are filed later. */
enum Dereference implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Dereference")
                .from("[(i, ▷r Δ → C, j)]", "B ∈ I(r)")
                .to("(j, ▷B → r, j)")
                .saying("To find a reference, the parser seeks each of its values.")
                .after(FIGURE);
    }

    void apply(ChartEntry<Seeker> known, Workspace work) {
        Seeker x = known.item();
        if (x.sought() instanceof Reference cell && work.isFirstRequest(x)) {
            work.table.read(
                    cell,
                    entry -> work.deduction
                            .given(known)
                            .conclude(this, x.predicting(entry.item().category(), null), entry));
        }
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        return new Explanation(
                this,
                Prose.of(
                        "The table says that {}, so that is sought in its place.",
                        TableEntry.readBy(inference).claim(narrator)));
    }
}
