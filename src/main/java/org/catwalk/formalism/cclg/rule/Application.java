package org.catwalk.formalism.cclg.rule;

import java.util.List;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Evaluation;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.lexicon.CategoryTable;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.Refusals;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** The rules {@code app/} and {@code app\}. The functor's description is applied to the argument's. */
public enum Application implements ConstraintRule {
    FORWARD,
    BACKWARD;

    public static Application of(Connective slash) {
        return slash == Connective.FORWARD ? FORWARD : BACKWARD;
    }

    @Override
    public Schema schema() {
        return (this == FORWARD
                        ? Schema.named("app/").from("A/B : f", "B : b")
                        : Schema.named("app\\").from("B : b", "B\\A : f"))
                .to("A : f b")
                .when("f b is satisfiable")
                .saying("A functor takes its argument on the " + side() + ".")
                .after(SOURCE);
    }

    /** Returns the side of the functor on which the argument stands. */
    public String side() {
        return this == FORWARD ? "right" : "left";
    }

    public <T> T functor(List<T> premises) {
        return premises.get(this == FORWARD ? 0 : 1);
    }

    public <T> T argument(List<T> premises) {
        return premises.get(this == FORWARD ? 1 : 0);
    }

    @Override
    public Calculus.Outcome<Label> label(List<Label> premises, CategoryTable categories) {
        Label functor = functor(premises);
        Label argument = argument(premises);
        if (!(functor.category() instanceof Compound seeking) || of(seeking.connective()) != this) {
            return Calculus.Outcome.refused(
                    () -> Refusals.noFunctor(categories.print(functor.category()), this == FORWARD));
        }
        return seeking.argument() == argument.category()
                ? Calculus.Outcome.of(Label.of(seeking.result()))
                : Calculus.Outcome.refused(() -> Refusals.mismatch(
                        categories.print(seeking),
                        categories.print(seeking.argument()),
                        categories.print(argument.category())));
    }

    @Override
    public Description description(List<Description> premises, Budget budget) {
        return Evaluation.apply(functor(premises), argument(premises), budget::tick);
    }

    @Override
    public Expression redex(List<Expression> premises) {
        return new Expression.Apply(functor(premises), argument(premises));
    }

    @Override
    public Prose explain(List<Phrase> premises, Phrase conclusion) {
        return Prose.of(
                "{} takes the {} {} on its " + side() + " to make {}",
                functor(premises).words(),
                Prose.formula(argument(premises).category()),
                argument(premises).words(),
                Prose.oneOf(conclusion.category()));
    }

    @Override
    public String tree(List<String> premises) {
        return (this == FORWARD ? "(> " : "(< ") + premises.get(0) + " " + premises.get(1) + ")";
    }
}
