package org.catwalk.semantics.truth;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Logical;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.lambda.Type;
import org.catwalk.lambda.Typed;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** Turns a typed normal form into a {@link Formula}. A logical constant that lacks arguments gets λs for them. */
public final class FormulaBuilder {
    /** A subterm or a variable, which waits to be told what it is applied to and under how many binders it stands. */
    private interface Operand {
        Formula at(List<Formula.Variable> arguments, int depth);
    }

    private record Scope(
            Formula.Variable variable, @Nullable Scope outer) {}

    private final Logic logic;

    private FormulaBuilder(Logic logic) {
        this.logic = logic;
    }

    /** Throws {@link NoValue} if a pointwise constant has no truth conditions. */
    public static Formula of(Typed typed, Logic logic) {
        return new FormulaBuilder(logic).build(typed, null, List.of(), 0);
    }

    private Formula build(Typed typed, @Nullable Scope scope, List<Formula.Variable> pending, int depth) {
        Term term = typed.term();
        if (term instanceof Term.Abstraction && !pending.isEmpty()) {
            return build(
                    typed.parts().get(0), new Scope(pending.get(0), scope), pending.subList(1, pending.size()), depth);
        }
        if (term instanceof Term.Pair) {
            return new Formula.Pair(
                    build(typed.parts().get(0), scope, List.of(), depth),
                    build(typed.parts().get(1), scope, List.of(), depth),
                    typed.type());
        }
        Typed head = typed.head();
        Optional<Logical> logical = logical(head);
        Type result = typed.type();
        for (int i = 0; i < pending.size(); i++) {
            result = ((Type.Arrow) result).to();
        }
        if (result instanceof Type.Arrow arrow && (term instanceof Term.Abstraction || logical.isPresent())) {
            Formula.Variable variable = new Formula.Variable(name(typed), arrow.from(), depth);
            List<Formula.Variable> more =
                    Stream.concat(pending.stream(), Stream.of(variable)).toList();
            return new Formula.Abstraction(variable, build(typed, scope, more, depth + 1), arrow);
        }
        List<Operand> operands = new ArrayList<>();
        typed.arguments().forEach(argument -> operands.add((more, inner) -> build(argument, scope, more, inner)));
        pending.forEach(variable -> operands.add((more, inner) -> applied(variable, more)));
        if (logical.isEmpty()) {
            return applied(leaf(head, scope), plain(operands, depth));
        }
        Logical operator = logical.get();
        if (operator.isConnective()) {
            List<Formula.Variable> shared = pending.subList(pending.size() - (operands.size() - 2), pending.size());
            return new Formula.Operation(
                    operator,
                    List.of(operands.get(0).at(shared, depth), operands.get(1).at(shared, depth)),
                    Type.Atom.T);
        }
        int arity = operator == Logical.EQ ? 2 : 1;
        Type.Arrow last = head.type().arrows().get(arity - 1);
        String name = typed.arguments().isEmpty() ? "x" : name(typed.arguments().get(0));
        Formula saturated = operator.isBinder()
                ? binding(
                        operator,
                        new Formula.Variable(name, last.from().parts().get(0), depth),
                        operands.get(0),
                        last.to())
                : new Formula.Operation(operator, plain(operands.subList(0, arity), depth), last.to());
        return applied(saturated, plain(operands.subList(arity, operands.size()), depth));
    }

    private static Formula binding(Logical operator, Formula.Variable variable, Operand predicate, Type type) {
        Formula body = predicate.at(List.of(variable), variable.slot() + 1);
        Set<Integer> slots = new TreeSet<>();
        for (Formula node :
                Trees.<Formula>preorder(body, part -> part instanceof Formula.Binding ? List.of() : part.parts())) {
            if (node instanceof Formula.Variable used) {
                slots.add(used.slot());
            } else if (node instanceof Formula.Binding inner) {
                slots.addAll(inner.slots());
            }
        }
        slots.removeIf(slot -> slot >= variable.slot());
        return new Formula.Binding(operator, variable, body, type, List.copyOf(slots));
    }

    private Optional<Logical> logical(Typed head) {
        Optional<Logical> logical = logic.logical(head.term());
        if (head.term() instanceof Term.Constant constant && logic.pointwise().contains(constant.name())) {
            if (logical.filter(Logical::isConnective).isEmpty()) {
                throw new NoValue(
                        Cause.TYPE,
                        "'" + constant.name() + "' is pointwise but is no connective, so it has no truth table");
            }
            if (!head.type().lastResult().equals(Type.Atom.T)) {
                throw new NoValue(
                        Cause.TYPE,
                        "'" + constant.name() + "' joins things of the type "
                                + head.type().parts().get(0).angled() + ", which does not end in t");
            }
        }
        return logical;
    }

    private static String name(Typed function) {
        return function.term() instanceof Term.Abstraction abstraction ? abstraction.name() : "x";
    }

    private static Formula leaf(Typed head, @Nullable Scope scope) {
        if (head.term() instanceof Term.Bound bound) {
            Scope binder = requireNonNull(scope);
            for (int i = 0; i < bound.index(); i++) {
                binder = requireNonNull(binder.outer);
            }
            return binder.variable;
        }
        return new Formula.Name(TermPrinter.named(head.term()), head.type());
    }

    private static List<Formula> plain(List<Operand> operands, int depth) {
        return operands.stream().map(operand -> operand.at(List.of(), depth)).toList();
    }

    private static Formula applied(Formula function, List<? extends Formula> arguments) {
        Formula formula = function;
        for (Formula argument : arguments) {
            formula = new Formula.Application(formula, argument, ((Type.Arrow) formula.type()).to());
        }
        return formula;
    }
}
