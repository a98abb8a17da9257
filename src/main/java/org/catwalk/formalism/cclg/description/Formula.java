package org.catwalk.formalism.cclg.description;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The body of a normal form. Two are equal when they are <em>the same</em>: they differ at most in the order, grouping
 * and repetition of operands, and in the order of an equation's sides.
 */
public sealed interface Formula {
    /** {@code u=v}, or if not positive {@code u\=v}. The word that it comes from is no part of its identity. */
    record Equation(FeaturePath left, FeaturePath right, boolean positive, Source source) implements Formula {
        /** Whether one side is an atom and the other is not. */
        public boolean givesValue() {
            return left.isAtom() != right.isAtom();
        }

        /** Returns the side that is no atom, if there is one. */
        public FeaturePath path() {
            return left.isAtom() ? right : left;
        }

        /** Returns the side that {@link #path} does not. */
        public FeaturePath value() {
            return left.isAtom() ? left : right;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Equation that
                    && positive == that.positive
                    && ((left.equals(that.left) && right.equals(that.right))
                            || (left.equals(that.right) && right.equals(that.left)));
        }

        @Override
        public int hashCode() {
            return Junction.scramble(left.hashCode()) + Junction.scramble(right.hashCode()) + (positive ? 1 : 0);
        }
    }

    /** {@code P a1 … ak} or its negation, for a variable that is no structure. */
    record Call(int variable, List<Argument> arguments, boolean positive) implements Formula {}

    /** With no operands, a conjunction is true and a disjunction false. */
    final class Junction implements Formula {
        private static final Junction TRUE = new Junction(true, List.of());
        private static final Junction FALSE = new Junction(false, List.of());

        private final boolean isAnd;
        private final List<Formula> operands;
        private final int hash;

        private Junction(boolean isAnd, List<Formula> operands) {
            this.isAnd = isAnd;
            this.operands = operands;
            int sum = isAnd ? 1 : 2;
            for (Formula operand : operands) {
                sum += scramble(operand.hashCode());
            }
            this.hash = sum;
        }

        private static int scramble(int hash) {
            int mixed = hash * 0x85EBCA6B;
            return mixed ^ (mixed >>> 15);
        }

        public boolean isAnd() {
            return isAnd;
        }

        public List<Formula> operands() {
            return operands;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Junction that
                    && hash == that.hash
                    && isAnd == that.isAnd
                    && operands.size() == that.operands.size()
                    && (operands.equals(that.operands) || new HashSet<>(operands).containsAll(that.operands));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    static Formula of(boolean truth) {
        return truth ? Junction.TRUE : Junction.FALSE;
    }

    /** Joins the operands flat and without repeats, and works out true and false. */
    static Formula join(boolean isAnd, List<Formula> operands) {
        if (operands.size() == 2 && !(operands.get(0) instanceof Junction) && !(operands.get(1) instanceof Junction)) {
            return operands.get(0).equals(operands.get(1)) ? operands.get(0) : new Junction(isAnd, operands);
        }
        Set<Formula> flat = new LinkedHashSet<>(2 * operands.size());
        for (Formula operand : operands) {
            if (operand.is(!isAnd)) {
                return operand;
            }
            flat.addAll(operand.operands(isAnd));
        }
        return flat.size() == 1 ? flat.iterator().next() : new Junction(isAnd, List.copyOf(flat));
    }

    default boolean is(boolean truth) {
        return this instanceof Junction junction && junction.isAnd == truth && junction.operands.isEmpty();
    }

    /** Returns its conjuncts or its disjuncts, which may be just itself. */
    default List<Formula> operands(boolean ofAnd) {
        return this instanceof Junction junction && junction.isAnd == ofAnd ? junction.operands : List.of(this);
    }

    default Stream<Formula> literals() {
        return this instanceof Junction junction
                ? junction.operands.stream().flatMap(Formula::literals)
                : Stream.of(this);
    }

    /** Lists its literals and, after each call, those of the call's arguments. */
    default Stream<Formula> nestedLiterals() {
        return literals()
                .flatMap(literal -> literal instanceof Call call
                        ? Stream.concat(
                                Stream.of(literal),
                                call.arguments.stream()
                                        .flatMap(argument -> argument instanceof Description inner
                                                ? inner.body().nestedLiterals()
                                                : Stream.empty()))
                        : Stream.of(literal));
    }

    /** Lists its equations and disequations, with those inside the arguments of calls. */
    default Stream<Equation> equations() {
        return nestedLiterals().filter(Equation.class::isInstance).map(Equation.class::cast);
    }

    /** Puts another formula in the place of each literal. */
    default Formula replacing(UnaryOperator<Formula> replacement) {
        return this instanceof Junction junction
                ? join(
                        junction.isAnd,
                        junction.operands.stream()
                                .map(operand -> operand.replacing(replacement))
                                .toList())
                : replacement.apply(this);
    }

    /** Weakens it by putting true in the place of each literal that is not wanted. */
    default Formula keeping(Predicate<Formula> wanted) {
        return replacing(literal -> wanted.test(literal) ? literal : of(true));
    }
}
