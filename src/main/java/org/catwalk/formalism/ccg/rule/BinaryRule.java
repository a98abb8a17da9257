package org.catwalk.formalism.ccg.rule;

import static org.catwalk.formalism.ccg.rule.Outcomes.one;

import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Matching;
import org.catwalk.lambda.Term;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/**
 * The rule {@code binary#k}, which joins two phrases that no combinator joins.
 *
 * <pre>
 *   A  B  ⇒  C        binary#k(left, right)
 * </pre>
 */
public record BinaryRule(int number, Functor function, Optional<Term> written, long score, Optional<Span> source)
        implements Combinator.OfTwo, OwnRule {
    /** This is what a rule means if the file does not say. */
    public static final String CONSTANT = "binary";

    @Override
    public String title() {
        return "binary#" + number;
    }

    @Override
    public Schema schema() {
        return schemaOf("This grammar lets two such phrases join.");
    }

    public Category left() {
        return function.argument();
    }

    public Category right() {
        return ((Functor) function.result()).argument();
    }

    @Override
    public List<Category> inputs() {
        return List.of(left(), right());
    }

    @Override
    public Category output() {
        return ((Functor) function.result()).result();
    }

    @Override
    public Term term() {
        return written.orElseGet(() -> new Term.Constant(CONSTANT));
    }

    @Override
    public Outcome apply(Phrase first, Phrase second) {
        if (!Matching.mayMatch(left(), first.category()) || !Matching.mayMatch(right(), second.category())) {
            return Outcomes.misshapen(() -> refusal(first, second));
        }
        Matching matching = new Matching(Matching.Style.UNIFICATION, function);
        return matching.match(left(), matching.apart(first.category()))
                        && matching.match(right(), matching.apart(second.category()))
                ? Outcomes.made(matching, output(), Phrase.History.NONE)
                : Outcomes.mismatch(matching, () -> refusal(first, second));
    }

    private Prose refusal(Phrase first, Phrase second) {
        return Prose.of(
                "This rule joins {} and {}, not {} and {}.",
                one(left()),
                one(right()),
                one(first.category()),
                one(second.category()));
    }

    @Override
    public Term meaning(Term first, Term second) {
        return new Term.Constant(title()).apply(first).apply(second);
    }

    @Override
    public Prose explain(Cited first, Cited second, Category result) {
        return Prose.of(
                "{} is {} and {} is {}, which this grammar's rule joins to {}.",
                first.words(),
                one(first.category()),
                second.words(),
                one(second.category()),
                one(result));
    }
}
