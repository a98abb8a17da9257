package org.catwalk.formalism.cclg.description;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A description as written, with its macros expanded. */
public sealed interface Expression {
    /** A bound variable. Two with one name are still two. */
    final class Binder {
        private final String name;

        public Binder(String name) {
            this.name = name;
        }

        public String name() {
            return name;
        }
    }

    record Truth(boolean value) implements Expression {}

    /** A variable, or with no binder an atom, and the features that follow it. */
    record Name(@Nullable Binder binder, String text, List<String> features) implements Expression {
        static Name of(Binder binder) {
            return new Name(binder, binder.name, List.of());
        }
    }

    record Lambda(Binder binder, Expression body) implements Expression {}

    record Apply(Expression function, Expression argument) implements Expression {}

    record Junction(boolean isAnd, List<Expression> operands) implements Expression {}

    record Not(Expression operand) implements Expression {}

    /** The site is no part of an equation's identity. */
    record Equal(Expression left, Expression right, Source.Site site) implements Expression {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Equal that && left.equals(that.left) && right.equals(that.right);
        }

        @Override
        public int hashCode() {
            return 31 * left.hashCode() + right.hashCode();
        }
    }

    default List<Expression> parts() {
        if (this instanceof Lambda lambda) {
            return List.of(lambda.body);
        }
        if (this instanceof Apply apply) {
            return List.of(apply.function, apply.argument);
        }
        if (this instanceof Junction junction) {
            return junction.operands;
        }
        if (this instanceof Equal equal) {
            return List.of(equal.left, equal.right);
        }
        return this instanceof Not not ? List.of(not.operand) : List.of();
    }

    /** Returns the same node over other parts. */
    default Expression with(List<Expression> parts) {
        if (this instanceof Lambda lambda) {
            return new Lambda(lambda.binder, parts.get(0));
        }
        if (this instanceof Apply) {
            return new Apply(parts.get(0), parts.get(1));
        }
        if (this instanceof Junction junction) {
            return new Junction(junction.isAnd, parts);
        }
        if (this instanceof Equal equal) {
            return new Equal(parts.get(0), parts.get(1), equal.site);
        }
        return this instanceof Not ? new Not(parts.get(0)) : this;
    }
}
