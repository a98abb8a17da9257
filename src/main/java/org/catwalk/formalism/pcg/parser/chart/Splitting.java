package org.catwalk.formalism.pcg.parser.chart;

import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.text.Prose;

/** A product is sought by seeking its parts, the nearer one first. */
enum Splitting implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Splitting")
                .from("(i, ▷A⊗B Δ → C, j)")
                .to("(i, ▷A B Δ → C, j)")
                .saying("To find a product, the item seeks its two parts in turn.")
                .after(OWN);
    }

    void apply(ChartEntry<ChartItem> known, Deduction<Item> deduction, Categories categories) {
        ChartItem x = known.item();
        if (x.sought() instanceof Compound product && product.isProduct()) {
            Category near = x.forward() ? product.left() : product.right();
            Category far = x.forward() ? product.right() : product.left();
            Category rest = categories.functor(x.direction(), x.state().result(), far);
            Compound state = (Compound) categories.normalise(categories.functor(x.direction(), rest, near));
            deduction.conclude(this, new ChartItem(x.from(), state, x.length() + 1, x.isGoal(), x.to()), known);
        }
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        return new Explanation(
                this, Prose.of("{}; that is a product, so its two parts are sought in turn.", narrator.need((ChartItem)
                        inference.premises().get(0))));
    }
}
