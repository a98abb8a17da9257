package org.catwalk.formalism.pcg.parser.chart;

import org.catwalk.category.CategoryPrinter;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.reading.Problem;

/** Puts the items of the first sweep of {@code chart} into words. */
final class ChartNarrator extends ItemNarrator {
    ChartNarrator(Problem problem) {
        super(problem);
    }

    @Override
    public CategoryPrinter printer() {
        return new CategoryPrinter(
                problem().lexicon().notation(), variable -> CategoryPrinter.letter(variable.index()));
    }

    @Override
    protected boolean isGuessed(Inference<Item> inference) {
        Item item = inference.conclusion();
        return inference.rule() instanceof Guessing
                || (item instanceof ChartItem active && active.state().placeholders() > 0)
                || (item instanceof Item.Found found && found.category().placeholders() > 0);
    }
}
