package org.catwalk.formalism.pcg.parser.cky;

import org.catwalk.category.CategoryPrinter;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.formalism.pcg.rule.BinaryRule;
import org.catwalk.formalism.pcg.rule.Elimination;
import org.catwalk.text.Prose;

/** Puts the steps of {@code cky} into words. */
final class CkyNarrator extends ItemNarrator {
    CkyNarrator(Problem problem) {
        super(problem);
    }

    @Override
    public CategoryPrinter printer() {
        return new CategoryPrinter(problem().lexicon().notation());
    }

    @Override
    public String text(Item item) {
        return item instanceof CkyParser.Clash ? label(item) : super.text(item);
    }

    @Override
    public String label(Item item) {
        return item instanceof CkyParser.Clash clash
                ? label(clash.left()) + " + " + label(clash.right())
                : super.label(item);
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        if (!(inference.rule() instanceof Elimination rule)) {
            return super.explanation(inference);
        }
        Item.Found left = (Item.Found) inference.premises().get(0);
        Item.Found right = (Item.Found) inference.premises().get(1);
        return new Explanation(
                rule,
                inference.conclusion() instanceof Item.Found whole
                        ? rule.explanation(cited(left), cited(right), cited(whole))
                        : Prose.of(
                                "{} and {} do not combine: {}",
                                words(left),
                                words(right),
                                rule.refusal(left.category(), right.category(), printer()::print)));
    }

    private BinaryRule.Cited cited(Item.Found phrase) {
        return new BinaryRule.Cited(words(phrase), label(phrase));
    }
}
