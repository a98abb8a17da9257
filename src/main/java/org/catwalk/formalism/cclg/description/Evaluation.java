package org.catwalk.formalism.cclg.description;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Normal forms by evaluation. A function is never applied until it has all its arguments, and then gives a formula. */
public final class Evaluation {
    /** A value is a path or a function. */
    interface Value {}

    private interface Function extends Value {
        /** Negation is pushed inwards on the way. The depth is the number of λs round the result. */
        Formula apply(List<Value> arguments, boolean positive, int depth);
    }

    private record Scope(
            Expression.Binder binder, Value value, @Nullable Scope outer) {}

    /** The values of a normal form's variables by level, and the paths already rewritten under them. */
    private record Frame(List<Value> values, Map<FeaturePath, FeaturePath> paths) {}

    private final Runnable tick;
    private final Source.Owner owner;

    private Evaluation(Runnable tick, Source.Owner owner) {
        this.tick = tick;
        this.owner = owner;
    }

    /** Returns the normal form of a closed expression of this type. Its equations will name the owner. */
    public static Description normalForm(Expression expression, Type type, Source.Owner owner, Runnable tick) {
        Evaluation evaluation = new Evaluation(tick, owner);
        return evaluation.reify((Function) evaluation.value(expression, null), type, 0);
    }

    /** Returns nf(f b), the normal form of one normal form applied to another. */
    public static Description apply(Description function, Description argument, Runnable tick) {
        Evaluation evaluation = new Evaluation(tick, Source.NONE.owner());
        Function f = evaluation.close(function, List.of());
        Value b = evaluation.close(argument, List.of());
        return evaluation.reify(
                (rest, positive, depth) -> f.apply(joined(List.of(b), rest), positive, depth),
                function.type().result(),
                0);
    }

    private Description reify(Function function, Type type, int depth) {
        List<Value> variables = new ArrayList<>();
        for (Type parameter : type.parameters()) {
            int level = depth + variables.size();
            variables.add(parameter.isStructure() ? FeaturePath.variable(level) : unknown(level, parameter));
        }
        return new Description(type, function.apply(variables, true, depth + variables.size()));
    }

    private Function unknown(int level, Type type) {
        return (arguments, positive, depth) -> {
            List<Argument> normal = new ArrayList<>();
            for (Value argument : arguments) {
                normal.add(
                        argument instanceof FeaturePath path
                                ? path
                                : reify((Function) argument, type.parameters().get(normal.size()), depth));
            }
            return new Formula.Call(level, List.copyOf(normal), positive);
        };
    }

    private Value value(Expression expression, @Nullable Scope scope) {
        if (!(expression instanceof Expression.Name name)) {
            return (Function) (arguments, positive, depth) -> evaluate(expression, scope, arguments, positive, depth);
        }
        Value value = FeaturePath.atom(name.text());
        for (Scope at = scope; at != null; at = at.outer) {
            if (at.binder.equals(name.binder())) {
                value = at.value;
                break;
            }
        }
        for (String feature : name.features()) {
            value = ((FeaturePath) value).then(feature);
        }
        return value;
    }

    private Formula evaluate(
            Expression expression, @Nullable Scope scope, List<Value> arguments, boolean positive, int depth) {
        tick.run();
        if (expression instanceof Expression.Lambda lambda) {
            Scope inner = new Scope(lambda.binder(), arguments.get(0), scope);
            return evaluate(lambda.body(), inner, arguments.subList(1, arguments.size()), positive, depth);
        }
        if (expression instanceof Expression.Apply apply) {
            return evaluate(
                    apply.function(),
                    scope,
                    joined(List.of(value(apply.argument(), scope)), arguments),
                    positive,
                    depth);
        }
        if (expression instanceof Expression.Junction junction) {
            List<Formula> operands = new ArrayList<>();
            junction.operands().forEach(operand -> operands.add(evaluate(operand, scope, arguments, positive, depth)));
            return Formula.join(junction.isAnd() == positive, operands);
        }
        if (expression instanceof Expression.Not not) {
            return evaluate(not.operand(), scope, arguments, !positive, depth);
        }
        if (expression instanceof Expression.Equal equal) {
            return new Formula.Equation(
                    (FeaturePath) value(equal.left(), scope),
                    (FeaturePath) value(equal.right(), scope),
                    positive,
                    new Source(owner, equal.site()));
        }
        return expression instanceof Expression.Truth truth
                ? Formula.of(truth.value() == positive)
                : ((Function) value(expression, scope)).apply(arguments, positive, depth);
    }

    private Function close(Description description, List<Value> outer) {
        return (arguments, positive, depth) ->
                evaluate(description.body(), new Frame(joined(outer, arguments), new HashMap<>()), positive, depth);
    }

    private Formula evaluate(Formula formula, Frame frame, boolean positive, int depth) {
        tick.run();
        if (formula instanceof Formula.Equation equation) {
            return new Formula.Equation(
                    rewrite(equation.left(), frame),
                    rewrite(equation.right(), frame),
                    equation.positive() == positive,
                    equation.source());
        }
        if (formula instanceof Formula.Call call) {
            List<Value> arguments = new ArrayList<>();
            for (Argument argument : call.arguments()) {
                arguments.add(
                        argument instanceof FeaturePath path
                                ? rewrite(path, frame)
                                : close((Description) argument, frame.values));
            }
            return ((Function) frame.values.get(call.variable())).apply(arguments, call.positive() == positive, depth);
        }
        Formula.Junction junction = (Formula.Junction) formula;
        List<Formula> operands = new ArrayList<>(junction.operands().size());
        for (Formula operand : junction.operands()) {
            operands.add(evaluate(operand, frame, positive, depth));
        }
        return Formula.join(junction.isAnd() == positive, operands);
    }

    /** Remembering the rewritten paths keeps their beginnings shared, and the cost for each path constant. */
    private static FeaturePath rewrite(FeaturePath path, Frame frame) {
        FeaturePath parent = path.parent();
        if (path.variable() < 0 || parent == null) {
            return path.variable() < 0 ? path : (FeaturePath) frame.values.get(path.variable());
        }
        FeaturePath known = frame.paths.get(path);
        if (known == null) {
            known = rewrite(parent, frame).then(path.name());
            frame.paths.put(path, known);
        }
        return known;
    }

    private static List<Value> joined(List<Value> first, List<Value> second) {
        List<Value> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
