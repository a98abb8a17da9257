package org.catwalk.formalism.pcg.parser.fig3;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.catwalk.category.Category;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.formalism.pcg.parser.linear.LinearParser;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.text.Prose;

/** The figure's ε-Scanning. The paper does not say how to decide ε ⇒⁺ A, so {@code linear} is asked. */
enum EpsilonScanning implements ItemRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("ε-Scanning")
                .from("(i, Γ ▷ A, Δ → C, j)")
                .to("(i, Γ, A ▷ Δ → C, j)")
                .when("the empty words make an A")
                .saying("An item passes over an argument that needs no words.")
                .after(FIGURE);
    }

    void apply(ChartEntry<Sequent> known, Tables tables) {
        Sequent item = known.item();
        if (!item.isComplete()
                && item.sought().isPlain()
                && tables.problem.lexicon().hasEmptyWords()
                && tables.derivesEmpty.computeIfAbsent(item.sought(), sought -> derivesEmpty(sought, tables))) {
            tables.deduction.conclude(this, item.advanced(item.edge(), item.result()), known);
        }
    }

    private static boolean derivesEmpty(Category sought, Tables tables) {
        Problem empty = new Problem(
                tables.problem.lexicon(), tables.problem.categories().extension(), sought, List.of(), Map.of(), false);
        return new LinearParser(empty, tables.budget, Trace.NONE).run().count().exceeds(BigInteger.ZERO);
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        return new Explanation(this, Prose.of("{}, and the empty words make one.", narrator.need((Sequent)
                inference.premises().get(0))));
    }
}
