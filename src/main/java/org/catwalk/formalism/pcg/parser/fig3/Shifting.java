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

/** The figure's Shifting. It does not look into an instantiated variable, so a value is never used as a functor. */
enum Shifting implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Shifting")
                .from("(i, Γ → C/A, j)")
                .to("(i, Γ ▷ A → C, j)")
                .saying("A functor starts to seek its argument.")
                .after(FIGURE);
    }

    void apply(ChartEntry<Sequent> known, Tables tables) {
        Sequent item = known.item();
        if (item.isComplete() && item.result() instanceof Compound slash && !slash.isProduct()) {
            tables.deduction.conclude(
                    this,
                    new Sequent(
                            item.from(),
                            item.found(),
                            slash.connective(),
                            List.of(slash.argument()),
                            slash.result(),
                            item.to()),
                    known);
        }
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        return new Explanation(this, narrator.shifted((Sequent) inference.conclusion()));
    }
}
