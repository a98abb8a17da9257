package org.catwalk.formalism.pcg.parser.fig3;

import java.util.List;
import org.catwalk.category.Category;
import org.catwalk.category.Connective;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.lexicon.Entry;
import org.catwalk.text.Prose;

/** The figure's Initialization, for one entry. It skips empty words, and gives the k-th entry the variable αk. */
record Initialization(Entry entry) implements ItemRule {
    static final Schema SCHEMA = Schema.named("Initialization")
            .from("w :: A")
            .to("(i, A → A, j)")
            .when("w is the words from i to j")
            .saying("An entry gives an axiom over its words.")
            .after(FIGURE);

    static void apply(Tables tables) {
        for (int i = 0; i < tables.problem.words().size(); i++) {
            for (Entry entry : tables.problem.entriesAt(i)) {
                if (!entry.words().isEmpty()) {
                    Category category = tables.problem.categories().shift(entry.category(), entry.index());
                    tables.deduction.conclude(
                            new Initialization(entry),
                            new Sequent(
                                    i,
                                    List.of(category),
                                    Connective.FORWARD,
                                    List.of(),
                                    category,
                                    i + entry.words().size()));
                }
            }
        }
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public Explanation explanation(Inference<Item> inference, ItemNarrator narrator) {
        Sequent item = (Sequent) inference.conclusion();
        return new Explanation(
                this,
                Prose.of(
                        "Entry " + (entry.index() + 1) + " gives {} the category {}.",
                        narrator.words(item),
                        narrator.formula(item.result())));
    }
}
