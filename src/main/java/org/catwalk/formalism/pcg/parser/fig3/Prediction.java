package org.catwalk.formalism.pcg.parser.fig3;

import java.util.List;
import org.catwalk.category.Compound;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.text.Prose;

/** The figure's Prediction. No other clause builds a product. */
enum Prediction implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Prediction")
                .from("(i, Γ ▷ A⊗B, Δ → C, j)")
                .to("(j, ▷ A, B → A⊗B, j)")
                .saying("To find a product, the parser seeks its two parts in turn.")
                .after(FIGURE);
    }

    void apply(ChartEntry<Sequent> known, Tables tables) {
        Sequent item = known.item();
        if (!item.isComplete() && item.sought() instanceof Compound product && product.isProduct()) {
            tables.deduction.conclude(
                    this,
                    item.predicting(item.forward() ? product.parts() : List.of(product.right(), product.left())),
                    known);
        }
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        return new Explanation(
                this, Prose.of("{}; that is a product, so its two parts are sought in turn.", narrator.need((Sequent)
                        inference.premises().get(0))));
    }
}
