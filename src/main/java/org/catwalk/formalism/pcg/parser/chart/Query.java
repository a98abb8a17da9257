package org.catwalk.formalism.pcg.parser.chart;

import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemRule;
import org.catwalk.text.Prose;

/** The item ?(i, T, j) asks which instances of T these words have. The rule of the same name asks it. */
record Query(int from, Category category, int to) implements Item.Spanning {
    static final Rule RULE = Rule.of(Schema.named("Query")
            .from("[?(i, T, j)]")
            .to("?(i, T/β, m)")
            .when("the first sweep found T by a functor from i to m")
            .saying(
                    "Verification asks for the goal, and then for the functor, the argument or the halves of whatever it has asked for.")
            .after(ItemRule.OWN));

    /** An instance of a query's category. It belongs to that query alone, and is renamed apart when used. */
    record Reply(Query query, Category category) implements Item {}

    /** Asks for the words on one side of a split. */
    Query part(int split, boolean left, Category wanted, Categories categories) {
        return new Query(left ? from : split, categories.normalise(wanted), left ? split : to);
    }

    Explanation explanation(boolean first, Prose words, String printed) {
        String opening = first
                ? "The first sweep guessed at products, so Verification begins: can"
                : "To answer an earlier query: can";
        return new Explanation(RULE, Prose.of(opening + " {} be {}?", words, Prose.oneOf(printed)));
    }
}
