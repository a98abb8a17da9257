package org.catwalk.formalism.pcg.parser.chart;

import static java.util.Objects.requireNonNull;

import org.catwalk.category.Category;
import org.catwalk.category.Variable;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.text.Prose;

/** A variable may be any product. The rule supposes that it is one, and leaves the check to {@link Verification}. */
enum Guessing implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("Guessing")
                .from("(i, ▷α Δ → C, j)")
                .to("(i, ▷Δ → C, m) with α := ⊠")
                .when("the words from j to m can be a product")
                .saying("A variable is supposed to be some product, which is checked later.")
                .after(OWN);
    }

    /** Returns the fewest words that a product can span. */
    static int narrowest(Problem problem) {
        return problem.lexicon().hasEmptyWords() ? 0 : 2;
    }

    void apply(ChartEntry<ChartItem> known, Deduction<Item> deduction, Problem problem, Completion.Unifying unifying) {
        ChartItem x = known.item();
        if (x.sought() instanceof Variable || x.sought() instanceof SomeProduct) {
            Category rest = requireNonNull(unifying.rest(x, SomeProduct.SIGN));
            int room = x.forward() ? problem.words().size() - x.to() : x.from();
            for (int width = narrowest(problem); width <= room; width++) {
                deduction.conclude(this, x.advanced(rest, x.edge() + (x.forward() ? width : -width)), known);
            }
        }
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        ChartItem active = (ChartItem) inference.premises().get(0);
        int far = active.across((Item.Spanning) inference.conclusion());
        return new Explanation(
                title(),
                Prose.of(
                        "{}, and {} may be some product; Verification checks that later if it matters.",
                        narrator.need(active),
                        narrator.words(Math.min(far, active.edge()), Math.max(far, active.edge()))),
                active.sought() instanceof Variable ? narrator.printer().print(active.sought()) + " := ⊠" : "");
    }
}
