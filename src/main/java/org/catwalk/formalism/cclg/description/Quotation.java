package org.catwalk.formalism.cclg.description;

import java.util.ArrayList;
import java.util.List;

/** Turns a normal form back into an expression, to print it or to rewrite it in small steps. */
public final class Quotation {
    private final List<Expression.Binder> binders = new ArrayList<>();

    private Quotation() {}

    public static Expression of(Description description) {
        return new Quotation().quote(description);
    }

    /** A part of the body of a description of this type, with that description's variables free. */
    public static Expression of(Formula formula, Type type) {
        Quotation quotation = new Quotation();
        quotation.bind(type);
        return quotation.quote(formula);
    }

    private void bind(Type type) {
        type.parameters()
                .forEach(parameter -> binders.add(
                        new Expression.Binder((parameter.isStructure() ? "$" : "P") + (binders.size() + 1))));
    }

    private Expression quote(Argument argument) {
        if (argument instanceof FeaturePath path) {
            List<String> names = path.names();
            return new Expression.Name(
                    path.variable() < 0 ? null : binders.get(path.variable()),
                    names.get(0),
                    names.subList(1, names.size()));
        }
        int outer = binders.size();
        bind(((Description) argument).type());
        Expression expression = quote(((Description) argument).body());
        while (binders.size() > outer) {
            expression = new Expression.Lambda(binders.remove(binders.size() - 1), expression);
        }
        return expression;
    }

    private Expression quote(Formula formula) {
        if (formula instanceof Formula.Equation equation) {
            return signed(
                    new Expression.Equal(quote(equation.left()), quote(equation.right()), Source.Site.NONE),
                    equation.positive());
        }
        if (formula instanceof Formula.Call call) {
            Expression expression = Expression.Name.of(binders.get(call.variable()));
            for (Argument argument : call.arguments()) {
                expression = new Expression.Apply(expression, quote(argument));
            }
            return signed(expression, call.positive());
        }
        Formula.Junction junction = (Formula.Junction) formula;
        return junction.operands().isEmpty()
                ? new Expression.Truth(junction.isAnd())
                : new Expression.Junction(
                        junction.isAnd(),
                        junction.operands().stream().map(this::quote).toList());
    }

    private static Expression signed(Expression expression, boolean positive) {
        return positive ? expression : new Expression.Not(expression);
    }
}
