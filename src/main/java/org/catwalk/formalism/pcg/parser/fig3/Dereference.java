package org.catwalk.formalism.pcg.parser.fig3;

import java.util.List;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.text.Prose;

/** The figure's Dereference. It reads the cell once, and so misses a value that is filed later. */
enum Dereference implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Dereference")
                .from("(i, Γ ▷ α(k,l,m), Δ → C, j)")
                .to("(j, ▷ A → α(k,l,m), j)")
                .when("A is in the cell (k,l,m)")
                .saying("To find an instantiated variable, the parser seeks each value that it has so far.")
                .after(FIGURE);
    }

    void apply(ChartEntry<Sequent> known, Tables tables) {
        Sequent item = known.item();
        if (!item.isComplete() && item.sought() instanceof Cell cell) {
            cell.values.forEach(value -> tables.deduction.conclude(this, item.predicting(List.of(value)), known));
        }
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        Sequent item = (Sequent) inference.conclusion();
        return new Explanation(
                this,
                Prose.of(
                        "The table says that {} may be {}, so that is sought in its place.",
                        narrator.formula(item.result()),
                        narrator.formula(item.sought())));
    }
}
