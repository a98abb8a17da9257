package org.catwalk.lambda.reduction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.catwalk.lambda.Term;

/** A place in a term where a rule other than α applies. */
public record Redex(Rule rule, int position, Term.Application subterm) {
    /** Returns up to so many redexes in preorder, function before argument. */
    public static List<Redex> in(Term term, Set<String> pointwise, int most) {
        List<Redex> found = new ArrayList<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(term));
        int position = 0;
        while (!pending.isEmpty() && found.size() < most) {
            Term node = pending.pop();
            if (node.isPlainlyNormal() && pointwise.isEmpty()) {
                position += node.size();
                continue;
            }
            if (node instanceof Term.Application application) {
                Optional<Rule> rule = rule(application, pointwise);
                if (rule.isPresent()) {
                    found.add(new Redex(rule.get(), position, application));
                }
            }
            List<Term> parts = node.parts();
            for (int i = parts.size() - 1; i >= 0; i--) {
                pending.push(parts.get(i));
            }
            position++;
        }
        return found;
    }

    private static Optional<Rule> rule(Term.Application node, Set<String> pointwise) {
        if (node.function() instanceof Term.Abstraction) {
            return Optional.of(Rule.BETA);
        }
        boolean projects = node.function().isProjection();
        if (projects && node.argument() instanceof Term.Pair) {
            return Optional.of(Rule.PROJECTION);
        }
        boolean joined = (projects ? node.argument() : node.function()) instanceof Term.Application outer
                && outer.function() instanceof Term.Application inner
                && inner.function() instanceof Term.Constant constant
                && !constant.isProjection()
                && pointwise.contains(constant.name());
        return joined ? Optional.of(Rule.POINTWISE) : Optional.empty();
    }

    /** Returns the whole term with this redex contracted. Indices never capture, but names may then mislead. */
    Term contractIn(Term whole) {
        return Substitution.replace(whole, position, contractum());
    }

    private Term contractum() {
        Term function = subterm.function();
        Term argument = subterm.argument();
        if (function instanceof Term.Abstraction abstraction) {
            return Substitution.instantiate(abstraction.body(), argument);
        }
        if (rule == Rule.PROJECTION) {
            return argument.parts().get(function.isConstant("fst") ? 0 : 1);
        }
        Term joined = function.isProjection() ? argument : function;
        return joined.head()
                .applyAll(joined.arguments().stream()
                        .map(part -> function.isProjection() ? function.apply(part) : part.apply(argument))
                        .toList());
    }

    public int argumentPosition() {
        return position + 1 + subterm.function().size();
    }

    /** Returns the positions of the variable that a β-step replaces. */
    public List<Integer> variablePositions() {
        return subterm.function() instanceof Term.Abstraction abstraction
                ? Substitution.occurrences(abstraction.body(), 0).stream()
                        .map(inner -> position + 2 + inner)
                        .toList()
                : List.of();
    }

    /** Returns the positions that the copies of the argument have after the step. */
    public List<Integer> landings() {
        int size = subterm.argument().size();
        if (rule == Rule.POINTWISE && !subterm.function().isProjection()) {
            List<Term> joined = subterm.function().arguments();
            int first = position + 4 + joined.get(0).size();
            return List.of(first, first + size + 1 + joined.get(1).size());
        }
        List<Integer> variables = variablePositions();
        return IntStream.range(0, variables.size())
                .mapToObj(i -> variables.get(i) - 2 + i * (size - 1))
                .toList();
    }
}
