package org.catwalk.formalism.ccg.rule;

import static org.catwalk.formalism.ccg.rule.Outcomes.one;

import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Category.Variable;
import org.catwalk.formalism.ccg.category.Matching;
import org.catwalk.lambda.Term;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/**
 * The rule {@code unary#k}, which changes the category of one phrase.
 *
 * <pre>
 *   A  ⇒  B        unary#k(g)
 * </pre>
 */
public record UnaryRule(int number, Functor function, Optional<Term> written, long score, Optional<Span> source)
        implements Combinator.OfOne, OwnRule {
    /** This is what a rule means if the file does not say. */
    public static final Term IDENTITY = new Term.Abstraction("x", new Term.Bound(0));

    @Override
    public String title() {
        return "unary#" + number;
    }

    @Override
    public Schema schema() {
        return schemaOf("This grammar lets a phrase change its category.");
    }

    @Override
    public List<Category> inputs() {
        return List.of(function.argument());
    }

    @Override
    public Category output() {
        return function.result();
    }

    @Override
    public Term term() {
        return written.orElse(IDENTITY);
    }

    @Override
    public Outcome apply(Phrase phrase) {
        Category category = phrase.category();
        if (category instanceof Variable || !Matching.mayMatch(function.argument(), category)) {
            return Outcomes.misshapen(() -> refusal(category));
        }
        if (!phrase.mayChange()) {
            return Outcomes.noMoreChanges();
        }
        Matching matching = new Matching(Matching.Style.UNIFICATION, function);
        boolean second = phrase.history() == Phrase.History.ONE_UNARY_STEP;
        return matching.match(function.argument(), matching.apart(category))
                ? Outcomes.made(
                        matching, output(), second ? Phrase.History.TWO_UNARY_STEPS : Phrase.History.ONE_UNARY_STEP)
                : Outcomes.mismatch(matching, () -> refusal(category));
    }

    private Prose refusal(Category found) {
        return Prose.of("This rule changes {}, not {}.", one(function.argument()), one(found));
    }

    @Override
    public Term meaning(Term term) {
        return new Term.Constant(title()).apply(term);
    }

    @Override
    public Prose explain(Cited phrase, Category result) {
        return Prose.of(
                "{} is {}, which this grammar's rule turns into {}.",
                phrase.words(),
                one(phrase.category()),
                one(result));
    }
}
