package org.catwalk.formalism.pcg.rule;

import java.util.function.Function;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.category.Unifier;
import org.catwalk.category.Variable;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.grammar.proving.Refusals;
import org.catwalk.lambda.Term;
import org.catwalk.text.Prose;
import org.jspecify.annotations.Nullable;

/** The rules /E and \E: a functor takes the argument that it seeks. */
public enum Elimination implements BinaryRule {
    FORWARD(Connective.FORWARD, ">"),
    BACKWARD(Connective.BACKWARD, "<");

    private final Connective slash;
    private final String sign;

    Elimination(Connective slash, String sign) {
        this.slash = slash;
        this.sign = sign;
    }

    public static Elimination of(Connective slash) {
        return slash == Connective.FORWARD ? FORWARD : BACKWARD;
    }

    @Override
    public Schema schema() {
        Schema schema = this == FORWARD
                ? Schema.named("/E").from("C/A : f", "A : x")
                : Schema.named("\\E").from("A : x", "A\\C : f");
        return schema.to("C : f(x)")
                .saying("A functor takes its argument from the " + functor("right.", "left."))
                .after(PAPER);
    }

    @Override
    public String sign() {
        return sign;
    }

    /** Picks the functor from two neighbours. Given a functor and its argument, it picks the one on the left. */
    public <T> T functor(T left, T right) {
        return this == FORWARD ? left : right;
    }

    /** Picks the other one. */
    public <T> T argument(T left, T right) {
        return this == FORWARD ? right : left;
    }

    /** Returns the category as a functor of this direction, or null. A bare variable becomes one with two fresh variables. */
    public @Nullable Compound asFunctor(Category category, int firstFresh, Categories categories) {
        if (category instanceof Variable) {
            return categories.functor(slash, categories.variable(firstFresh), categories.variable(firstFresh + 1));
        }
        return category instanceof Compound compound && compound.connective() == slash ? compound : null;
    }

    @Override
    public @Nullable Category apply(Category left, Category right, Categories categories) {
        Compound functor = asFunctor(functor(left, right), 0, categories);
        return functor == null ? null : applied(functor, argument(left, right), categories);
    }

    /** Does the same for a functor that is known to have this rule's slash. */
    public @Nullable Category applied(Compound functor, Category argument, Categories categories) {
        if (functor.isPlain() && argument.isPlain()) {
            return functor.argument() == argument ? functor.result() : null;
        }
        Unifier unifier = new Unifier(categories);
        return unifier.unify(functor.argument(), categories.shift(argument, functor.variableBound()))
                ? categories.normalise(unifier.apply(functor.result()))
                : null;
    }

    /** Says why it does not apply to these two. */
    public Prose refusal(Category left, Category right, Function<Category, String> printer) {
        Category functor = functor(left, right);
        return functor instanceof Compound seeking && seeking.connective() == slash
                ? Refusals.mismatch(
                        printer.apply(functor), printer.apply(seeking.argument()), printer.apply(argument(left, right)))
                : Refusals.noFunctor(printer.apply(functor), this == FORWARD);
    }

    @Override
    public Term meaning(Term left, Term right) {
        return new Term.Application(functor(left, right), argument(left, right));
    }

    @Override
    public Prose explanation(Cited left, Cited right, Cited whole) {
        Cited functor = functor(left, right);
        Cited argument = argument(left, right);
        return Prose.of(
                "{} is {} and has the {} {} on its " + functor("right", "left") + ", so {} is {}.",
                functor.words(),
                functor.one(),
                Prose.formula(argument.category()),
                argument.words(),
                whole.words(),
                whole.one());
    }
}
