package org.catwalk.formalism.ccg.rule;

import static org.catwalk.formalism.ccg.rule.Outcomes.one;
import static org.catwalk.formalism.ccg.rule.Outcomes.sought;

import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Matching;
import org.catwalk.formalism.ccg.category.Slash;
import org.catwalk.grammar.proving.Refusals;
import org.catwalk.lambda.Term;
import org.catwalk.text.Prose;

/**
 * The rules {@code >} and {@code <}.
 *
 * <pre>
 *   X/Y  Y  ⇒  X        Y  X\Y  ⇒  X        f(g)
 * </pre>
 */
public record Application(boolean forward, RuleSet.Name set) implements Combinator.Directed {
    @Override
    public String title() {
        return arrow();
    }

    @Override
    public Schema schema() {
        return schemaOf(forward ? "X/Y" : "X\\Y", "Y")
                .to("X")
                .saying((forward ? "Forward" : "Backward") + " application: a functor takes the argument on its "
                        + Slash.side(forward) + ".")
                .after(RuleSet.STEEDMAN);
    }

    @Override
    public int cost() {
        return 0;
    }

    @Override
    public Outcome combine(Category f, Category g) {
        if (!(f instanceof Functor functor && f.seeks(forward))) {
            return Outcomes.noFunctor(f, forward);
        }
        Matching matching = new Matching(set.matching(), f);
        return matching.match(functor.argument(), matching.apart(g))
                ? Outcomes.made(matching, functor.result(), Phrase.History.NONE)
                : Outcomes.mismatch(
                        matching,
                        () -> Refusals.mismatch(f.toString(), functor.argument().toString(), g.toString()));
    }

    @Override
    public Term term(Term f, Term g) {
        return f.apply(g);
    }

    @Override
    public Prose describe(Cited f, Cited g, Category result) {
        return Prose.of(
                "{} seeks {} on its " + Slash.side(forward) + " and {} is one, so together they are {}.",
                f.words(),
                sought(f),
                g.words(),
                one(result));
    }
}
