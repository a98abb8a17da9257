package org.catwalk.formalism.pcg.rule;

import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.lambda.Term;
import org.catwalk.text.Prose;

/** The rule ⊗I: any two neighbours are a product. No rule takes one apart. */
public enum ProductIntroduction implements BinaryRule {
    RULE;

    @Override
    public Schema schema() {
        return Schema.named("⊗I")
                .from("A : x", "B : y")
                .to("A⊗B : ⟨x, y⟩")
                .saying("Two neighbours form a product.")
                .after(PAPER);
    }

    @Override
    public String sign() {
        return "*";
    }

    @Override
    public Category apply(Category left, Category right, Categories categories) {
        return categories.product(left, categories.shift(right, left.variableBound()));
    }

    @Override
    public Term meaning(Term left, Term right) {
        return new Term.Pair(left, right);
    }

    @Override
    public Prose explanation(Cited left, Cited right, Cited whole) {
        return Prose.of(
                "{} is {} and {} is {}, so together they are {}.",
                left.words(),
                left.one(),
                right.words(),
                right.one(),
                whole.one());
    }
}
