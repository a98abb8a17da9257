package org.catwalk.formalism.cclg.description;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.description.Expression.Apply;
import org.catwalk.formalism.cclg.description.Expression.Binder;
import org.catwalk.formalism.cclg.description.Expression.Junction;
import org.catwalk.formalism.cclg.description.Expression.Lambda;
import org.catwalk.formalism.cclg.description.Expression.Name;
import org.catwalk.formalism.cclg.description.Expression.Not;
import org.catwalk.formalism.cclg.description.Expression.Truth;

/**
 * Normalising one rule at a time, for a student to watch: outermost and leftmost first, group 1 before the others, and η
 * last. It reaches the same normal form as {@link Evaluation}, which the parser uses.
 */
public final class Rewriting {
    /** A rule that fires at a position, and the whole expression afterwards. */
    public record Rewrite(Law law, List<Integer> position, Expression result) {}

    private Rewriting() {}

    /** The next step on a closed expression of this type, unless it is normal. */
    public static Optional<Rewrite> next(Expression expression, Type type) {
        return outermost(expression, Rewriting::groupOne)
                .or(() -> outermost(expression, Rewriting::otherGroups))
                .or(() -> eta(expression, type, new HashMap<>()));
    }

    private static Optional<Rewrite> outermost(Expression expression, Function<Expression, Optional<Rewrite>> rule) {
        return rule.apply(expression)
                .or(() -> inside(expression, i -> outermost(expression.parts().get(i), rule)));
    }

    private static Optional<Rewrite> inside(Expression whole, IntFunction<Optional<Rewrite>> search) {
        for (int i = 0; i < whole.parts().size(); i++) {
            Optional<Rewrite> found = search.apply(i);
            if (found.isPresent()) {
                List<Expression> parts = new ArrayList<>(whole.parts());
                parts.set(i, found.get().result);
                List<Integer> position = Stream.concat(Stream.of(i), found.get().position.stream())
                        .toList();
                return Optional.of(new Rewrite(found.get().law, position, whole.with(parts)));
            }
        }
        return Optional.empty();
    }

    private static Optional<Rewrite> here(Law law, Expression result) {
        return Optional.of(new Rewrite(law, List.of(), result));
    }

    private static Optional<Rewrite> groupOne(Expression expression) {
        if (expression instanceof Apply apply && apply.function() instanceof Lambda lambda) {
            return here(Law.BETA, substitute(lambda.body(), Map.of(lambda.binder(), apply.argument())));
        }
        if (expression instanceof Not not && not.operand() instanceof Lambda lambda) {
            return here(Law.NOT_LAMBDA, new Lambda(lambda.binder(), new Not(lambda.body())));
        }
        if (expression instanceof Junction junction
                && junction.operands().stream().allMatch(Lambda.class::isInstance)) {
            Binder shared =
                    new Binder(((Lambda) junction.operands().get(0)).binder().name());
            List<Expression> bodies = junction.operands().stream()
                    .map(Lambda.class::cast)
                    .map(lambda -> substitute(lambda.body(), Map.of(lambda.binder(), Name.of(shared))))
                    .toList();
            return here(junction.isAnd() ? Law.AND_LAMBDA : Law.OR_LAMBDA, new Lambda(shared, junction.with(bodies)));
        }
        return Optional.empty();
    }

    private static Optional<Rewrite> otherGroups(Expression expression) {
        if (expression instanceof Apply apply) {
            Expression function = apply.function();
            if (function instanceof Truth truth) {
                return here(truth.value() ? Law.TRUE_APPLY : Law.FALSE_APPLY, truth);
            }
            if (function instanceof Junction || function instanceof Not) {
                Law law = function instanceof Junction junction
                        ? junction.isAnd() ? Law.APPLY_AND : Law.APPLY_OR
                        : Law.APPLY_NOT;
                return here(
                        law,
                        function.with(function.parts().stream()
                                .<Expression>map(part -> new Apply(part, apply.argument()))
                                .toList()));
            }
        }
        if (expression instanceof Not not) {
            return negation(not.operand());
        }
        return expression instanceof Junction junction ? tidy(junction) : Optional.empty();
    }

    private static Optional<Rewrite> negation(Expression operand) {
        if (operand instanceof Junction junction) {
            List<Expression> negated =
                    junction.operands().stream().<Expression>map(Not::new).toList();
            return here(junction.isAnd() ? Law.NOT_AND : Law.NOT_OR, new Junction(!junction.isAnd(), negated));
        }
        if (operand instanceof Truth truth) {
            return here(truth.value() ? Law.NOT_TRUE : Law.NOT_FALSE, new Truth(!truth.value()));
        }
        return operand instanceof Not not ? here(Law.NOT_NOT, not.operand()) : Optional.empty();
    }

    private static Optional<Rewrite> tidy(Junction junction) {
        boolean and = junction.isAnd();
        List<Expression> operands = junction.operands();
        if (operands.contains(new Truth(!and))) {
            return here(and ? Law.AND_FALSE : Law.OR_TRUE, new Truth(!and));
        }
        List<Expression> rest = new ArrayList<>(operands);
        if (rest.remove(new Truth(and))) {
            return here(and ? Law.AND_TRUE : Law.OR_FALSE, join(and, rest));
        }
        List<Expression> flat = operands.stream()
                .flatMap(operand -> operand instanceof Junction inner && inner.isAnd() == and
                        ? inner.operands().stream()
                        : Stream.of(operand))
                .toList();
        if (flat.size() > operands.size()) {
            return here(and ? Law.AND_ASSOC : Law.OR_ASSOC, join(and, flat));
        }
        List<Expression> distinct = operands.stream().distinct().toList();
        if (distinct.size() < operands.size()) {
            return here(Law.MERGE, join(and, distinct));
        }
        List<Expression> sorted = operands.stream()
                .sorted(Comparator.comparing(operand -> !(operand instanceof Name)))
                .toList();
        return sorted.equals(operands) ? Optional.empty() : here(and ? Law.AND_SWAP : Law.OR_SWAP, join(and, sorted));
    }

    private static Expression join(boolean and, List<Expression> operands) {
        return operands.size() == 1 ? operands.get(0) : new Junction(and, operands);
    }

    /** With no other redex left, every type follows from the root's. */
    private static Optional<Rewrite> eta(Expression expression, Type type, Map<Binder, Type> types) {
        if (expression instanceof Lambda lambda) {
            types.put(lambda.binder(), type.parameters().get(0));
            return inside(lambda, i -> eta(lambda.body(), type.result(), types));
        }
        if (!type.parameters().isEmpty()) {
            Binder binder = new Binder(type.parameters().get(0).isStructure() ? "x" : "P");
            return here(Law.ETA, new Lambda(binder, new Apply(expression, Name.of(binder))));
        }
        if (expression instanceof Apply apply) {
            return etaInCall(apply, types);
        }
        return expression instanceof Expression.Equal
                ? Optional.empty()
                : inside(expression, i -> eta(expression.parts().get(i), type, types));
    }

    private static Optional<Rewrite> etaInCall(Apply call, Map<Binder, Type> types) {
        int earlier = 0;
        Expression head = call.function();
        for (; head instanceof Apply inner; head = inner.function()) {
            earlier++;
        }
        Type parameter =
                requireNonNull(types.get(((Name) head).binder())).parameters().get(earlier);
        return inside(
                call,
                i -> i == 1
                        ? eta(call.argument(), parameter, types)
                        : call.function() instanceof Apply inner ? etaInCall(inner, types) : Optional.empty());
    }

    /** Every λ on the way gets a new variable, so nothing is captured. */
    private static Expression substitute(Expression expression, Map<Binder, Expression> values) {
        if (expression instanceof Name name) {
            Expression value = name.binder() == null ? name : values.getOrDefault(name.binder(), name);
            return value instanceof Name start && !value.equals(name)
                    ? new Name(
                            start.binder(),
                            start.text(),
                            Stream.concat(start.features().stream(), name.features().stream())
                                    .toList())
                    : value;
        }
        if (expression instanceof Lambda lambda) {
            Binder fresh = new Binder(lambda.binder().name());
            Map<Binder, Expression> inner = new HashMap<>(values);
            inner.put(lambda.binder(), Name.of(fresh));
            return new Lambda(fresh, substitute(lambda.body(), inner));
        }
        return expression.with(expression.parts().stream()
                .map(part -> substitute(part, values))
                .toList());
    }
}
