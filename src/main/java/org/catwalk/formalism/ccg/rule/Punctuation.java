package org.catwalk.formalism.ccg.rule;

import static org.catwalk.formalism.ccg.rule.Outcomes.formula;
import static org.catwalk.formalism.ccg.rule.Outcomes.one;

import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Slash;
import org.catwalk.lambda.Term;
import org.catwalk.text.Prose;

/**
 * The rules {@code lp} and {@code rp}. A phrase takes in a punctuation mark, and stays what it was.
 *
 * <pre>
 *   P  X  ⇒  X        X  P  ⇒  X        the term of X
 * </pre>
 */
public record Punctuation(boolean onTheLeft) implements Combinator.OfTwo {
    @Override
    public Schema schema() {
        return (onTheLeft
                        ? Schema.named("lp").from("P", "X")
                        : Schema.named("rp").from("X", "P"))
                .to("X")
                .when("P is a word whose entry is punctuation")
                .saying("A phrase takes in the punctuation on its " + Slash.side(!onTheLeft) + ".")
                .after("Clark and Curran 2007");
    }

    @Override
    public Outcome apply(Phrase left, Phrase right) {
        Phrase mark = onTheLeft ? left : right;
        return mark.history() == Phrase.History.PUNCTUATION
                ? Outcomes.made(onTheLeft ? right : left)
                : Outcomes.misshapen(() -> Prose.of(
                        "This rule needs a punctuation mark on the " + Slash.side(!onTheLeft) + ", and {} is none.",
                        formula(mark.category())));
    }

    @Override
    public Term meaning(Term left, Term right) {
        return onTheLeft ? right : left;
    }

    @Override
    public Prose explain(Cited left, Cited right, Category result) {
        return Prose.of(
                "{} takes in the punctuation {}, and is still {}.",
                (onTheLeft ? right : left).words(),
                (onTheLeft ? left : right).words(),
                one(result));
    }
}
