package org.catwalk.formalism.ccg.rule;

import static org.catwalk.formalism.ccg.rule.Outcomes.formula;

import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.category.Category.Variable;
import org.catwalk.formalism.ccg.category.Mode;
import org.catwalk.formalism.ccg.category.Slash;
import org.catwalk.lambda.Term;
import org.catwalk.text.Prose;

/**
 * The rule {@code &}. The result takes the left conjunct by application, and by nothing else.
 *
 * <pre>
 *   conj  X  ⇒  X\⋆X        left(right)
 * </pre>
 */
public record Coordination(RuleSet.Name set) implements Combinator.OfTwo {
    @Override
    public Schema schema() {
        return Schema.named("&")
                .from("conj", "X")
                .to("X\\⋆X")
                .when(
                        "X is not conj, punctuation or a bare variable",
                        set == RuleSet.Name.BANK ? "neither & nor raising made X" : "& did not make X")
                .saying("Coordination: a conjunction and a phrase look left for another phrase of that category.")
                .after("Hockenmaier and Steedman 2007");
    }

    /** In a bank, a comma or a semicolon also joins the members of a list. */
    public boolean joins(Category category) {
        return category.isNamed(Primitive.CONJUNCTION)
                || (set == RuleSet.Name.BANK && (category.isNamed(",") || category.isNamed(";")));
    }

    @Override
    public Outcome apply(Phrase left, Phrase right) {
        Category x = right.category();
        if (!joins(left.category())) {
            return Outcomes.misshapen(() ->
                    Prose.of("This rule needs a conjunction on the left, and {} is none.", formula(left.category())));
        }
        if (x.isNamed(Primitive.CONJUNCTION) || x.isPunctuation() || x instanceof Variable) {
            return Outcomes.unmet(() -> Prose.of("{} cannot be a conjunct.", formula(x)));
        }
        if (right.history() == Phrase.History.COORDINATION) {
            return Outcomes.unmet(() -> Prose.of("The phrase on the right starts with a conjunction already."));
        }
        if (set == RuleSet.Name.BANK && right.history() == Phrase.History.RAISING) {
            return Outcomes.unmet(
                    () -> Prose.of("Under bank, a phrase that has just been raised cannot be a conjunct."));
        }
        return Outcomes.made(new Phrase(
                new Functor(x, new Slash(false, Mode.NONE.value()), x), Phrase.History.COORDINATION));
    }

    @Override
    public Term meaning(Term left, Term right) {
        return left.apply(right);
    }

    @Override
    public Prose explain(Cited left, Cited right, Category result) {
        return Prose.of(
                "{} joins {} to another {}, which they now seek on their left.",
                left.words(),
                right.words(),
                formula(right.category()));
    }
}
