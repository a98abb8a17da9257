package org.catwalk.formalism.pcg.parser.chart;

import org.catwalk.category.Categories;
import org.catwalk.category.Compound;
import org.catwalk.category.Variable;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.formalism.pcg.rule.Elimination;

/** A functor begins to seek its argument. A bare variable is a functor of both directions. */
enum Shifting implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Shifting")
                .from("(i, C/A, j)")
                .to("(i, ▷A → C, j)")
                .saying("A functor starts to seek its argument; a bare variable does so on both sides.")
                .after(FIGURE);
    }

    void apply(ChartEntry<Item.Found> known, Deduction<Item> deduction, Categories categories) {
        Item.Found found = known.item();
        for (Elimination rule : Elimination.values()) {
            Compound functor = rule.asFunctor(found.category(), 0, categories);
            if (functor != null) {
                Compound state =
                        found.category() instanceof Variable ? (Compound) categories.normalise(functor) : functor;
                deduction.conclude(this, new ChartItem(found.from(), state, 1, false, found.to()), known);
            }
        }
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        return new Explanation(this, narrator.shifted((ChartItem) inference.conclusion()));
    }
}
