package org.catwalk.semantics.truth;

import java.util.List;
import java.util.stream.Stream;
import org.catwalk.lambda.Logical;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.lambda.Type;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/**
 * A typed normal form in the shape that evaluation wants: each logical constant is a node that has all its arguments,
 * and a pointwise connective has passed its arguments on. {@link FormulaBuilder} makes them.
 */
public sealed interface Formula {
    Type type();

    record Name(String name, Type type) implements Formula {}

    /** Its slot is the number of binders round its own. */
    record Variable(String name, Type type, int slot) implements Formula {}

    /** A constant, a variable or a description, applied to an argument. */
    record Application(Formula function, Formula argument, Type type) implements Formula {}

    record Abstraction(Variable variable, Formula body, Type.Arrow type) implements Formula {}

    record Pair(Formula first, Formula second, Type type) implements Formula {}

    /** ¬, a connective, =, fst or snd. */
    record Operation(Logical operator, List<Formula> operands, Type type) implements Formula {}

    /** ∀, ∃ or ι. The slots are those of the variables that are free in it. */
    record Binding(Logical operator, Variable variable, Formula body, Type type, List<Integer> slots)
            implements Formula {
        /** Tells whether it can be met again with the same values of its free variables. */
        public boolean recurs() {
            return slots.size() < variable.slot;
        }
    }

    default List<Formula> parts() {
        if (this instanceof Application application) {
            return List.of(application.function, application.argument);
        }
        if (this instanceof Abstraction abstraction) {
            return List.of(abstraction.variable, abstraction.body);
        }
        if (this instanceof Binding binding) {
            return List.of(binding.variable, binding.body);
        }
        if (this instanceof Pair pair) {
            return List.of(pair.first, pair.second);
        }
        return this instanceof Operation operation ? operation.operands : List.of();
    }

    /** Returns the constants of some formulas, from left to right. */
    static List<Name> names(List<Formula> formulas) {
        return nodes(formulas)
                .filter(Name.class::isInstance)
                .map(Name.class::cast)
                .distinct()
                .toList();
    }

    /** Returns the sorts in the types of their constants and binders. */
    static List<Type.Atom> sorts(List<Formula> formulas) {
        return nodes(formulas)
                .filter(node -> node instanceof Name || node instanceof Variable)
                .map(Formula::type)
                .distinct()
                .flatMap(type -> type.leaves().stream())
                .filter(leaf -> !leaf.equals(Type.Atom.T))
                .map(Type.Atom.class::cast)
                .distinct()
                .toList();
    }

    private static Stream<Formula> nodes(List<Formula> formulas) {
        return formulas.stream().flatMap(formula -> Trees.<Formula>preorder(formula, Formula::parts).stream());
    }

    /** Prints it in logic notation, where the first variables stand for the given values. */
    default String text(List<Value> values) {
        return TermPrinter.display(term(this, values, values.size()), true);
    }

    private static Term term(Formula formula, List<Value> values, int depth) {
        if (formula instanceof Name name) {
            return new Term.Constant(name.name);
        }
        if (formula instanceof Variable variable) {
            return variable.slot < values.size()
                    ? Symbol.variable(
                            Words.cut(
                                    values.get(variable.slot)
                                            .written(variable.type)
                                            .toString(),
                                    60),
                            variable.type)
                    : new Term.Bound(depth - 1 - variable.slot);
        }
        if (formula instanceof Abstraction || formula instanceof Binding) {
            Term abstraction = new Term.Abstraction(
                    ((Variable) formula.parts().get(0)).name,
                    term(formula.parts().get(1), values, depth + 1));
            return formula instanceof Binding binding
                    ? binding.operator.constant().apply(abstraction)
                    : abstraction;
        }
        List<Term> parts =
                formula.parts().stream().map(part -> term(part, values, depth)).toList();
        if (formula instanceof Operation operation) {
            return operation.operator.constant().applyAll(parts);
        }
        return formula instanceof Pair
                ? new Term.Pair(parts.get(0), parts.get(1))
                : parts.get(0).apply(parts.get(1));
    }
}
