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
import org.catwalk.text.Prose;

/** A product is sought from the top down, since building every product would take exponential time. */
enum Prediction implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Prediction")
                .from("[(i, ▷A⊗B Δ → C, j)]")
                .to("(j, ▷A B → A⊗B, j)")
                .saying("To find a product, the parser seeks its two parts in turn.")
                .after(FIGURE);
    }

    void apply(ChartEntry<Seeker> known, Workspace work) {
        Seeker x = known.item();
        if (x.sought() instanceof Compound product && product.isProduct() && work.isFirstRequest(x)) {
            work.deduction
                    .given(known)
                    .conclude(
                            this,
                            x.forward()
                                    ? x.predicting(product.left(), product.right())
                                    : x.predicting(product.right(), product.left()));
        }
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        Seeker parts = (Seeker) inference.conclusion();
        return new Explanation(
                this,
                Prose.of(
                        "To find the product {}, the parser seeks {} to the " + ItemNarrator.side(parts)
                                + " of position " + parts.edge() + ", and then {}.",
                        narrator.formula(parts.result()),
                        narrator.one(parts.sought()),
                        narrator.one(parts.list().get(1))));
    }
}
