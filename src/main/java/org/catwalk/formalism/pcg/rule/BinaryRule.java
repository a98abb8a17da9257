package org.catwalk.formalism.pcg.rule;

import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.lambda.Term;
import org.catwalk.text.Prose;
import org.jspecify.annotations.Nullable;

/** A rule that makes one phrase of two neighbours. */
public sealed interface BinaryRule extends Rule permits Elimination, ProductIntroduction {
    String PAPER = "Capelletti and Tamburini, Figs 1 and 2";

    /** Returns how the field {@code derivation} writes it. */
    String sign();

    /** Returns the category of the whole, with its variables numbered from 0, or null if the rule does not apply. */
    @Nullable
    Category apply(Category left, Category right, Categories categories);

    Term meaning(Term left, Term right);

    /** A phrase as a sentence cites it. */
    record Cited(Prose words, String category) {
        Prose one() {
            return Prose.oneOf(category);
        }
    }

    /** Says in one sentence how the two phrases make the whole. */
    Prose explanation(Cited left, Cited right, Cited whole);
}
