package org.catwalk.lambda;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** A simple type. It has two spellings: Montague's {@code <e,t>}, and {@code e -> t} as in abstract categorial grammars. */
public sealed interface Type {
    record Atom(String name) implements Type {
        /** The individuals. */
        public static final Atom E = new Atom("e");

        /** The truth values. */
        public static final Atom T = new Atom("t");

        // A large lexicon compares types millions of times before a record's own methods have been compiled.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Atom atom && name.equals(atom.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** A function type. Only abstract categorial grammars have linear ones, written {@code ->} and not {@code =>}. */
    record Arrow(Type from, Type to, boolean linear) implements Type {
        public Arrow(Type from, Type to) {
            this(from, to, false);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other
                    || (other instanceof Arrow arrow
                            && linear == arrow.linear
                            && from.equals(arrow.from)
                            && to.equals(arrow.to));
        }

        @Override
        public int hashCode() {
            return (from.hashCode() * 31 + to.hashCode()) * 31 + Boolean.hashCode(linear);
        }

        @Override
        public String toString() {
            return (from instanceof Arrow ? "(" + from + ")" : from) + (linear ? " -> " : " => ") + to;
        }
    }

    record Product(Type left, Type right) implements Type {
        @Override
        public String toString() {
            return "(" + left + "*" + right + ")";
        }
    }

    /** The type of a category variable. It is equal only to itself. */
    record Variable(String name) implements Type {
        @Override
        public String toString() {
            return name;
        }
    }

    /** A type that inference has yet to find. */
    record Unknown(int number) implements Type {
        @Override
        public String toString() {
            return "?";
        }
    }

    /** Returns Montague's spelling, such as {@code <<e,t>,(e*t)>}. */
    default String angled() {
        if (this instanceof Arrow arrow) {
            return "<" + arrow.from.angled() + "," + arrow.to.angled() + ">";
        }
        return this instanceof Product product
                ? "(" + product.left.angled() + "*" + product.right.angled() + ")"
                : toString();
    }

    default List<Type> parts() {
        if (this instanceof Arrow arrow) {
            return List.of(arrow.from, arrow.to);
        }
        return this instanceof Product product ? List.of(product.left, product.right) : List.of();
    }

    /** Returns its atoms, variables and unknowns, from left to right. */
    default List<Type> leaves() {
        return Trees.<Type>preorder(this, Type::parts).stream()
                .filter(part -> part.parts().isEmpty())
                .toList();
    }

    /** Returns one arrow for each argument that it takes, first to last. */
    default List<Arrow> arrows() {
        List<Arrow> arrows = new ArrayList<>(2);
        for (Type rest = this; rest instanceof Arrow arrow; rest = arrow.to) {
            arrows.add(arrow);
        }
        return arrows;
    }

    default List<Type> parameters() {
        return arrows().stream().map(Arrow::from).toList();
    }

    /** Returns what is left after all its arguments. */
    default Type lastResult() {
        Type rest = this;
        while (rest instanceof Arrow arrow) {
            rest = arrow.to;
        }
        return rest;
    }

    /** Returns the last result of a type that is made of atoms and arrows alone. */
    default Atom result() {
        return (Atom) lastResult();
    }

    default int order() {
        return this instanceof Arrow arrow ? Math.max(arrow.from.order() + 1, arrow.to.order()) : 1;
    }

    /** Returns how many leaves it has. */
    default int size() {
        if (this instanceof Arrow arrow) {
            return arrow.from.size() + arrow.to.size();
        }
        return this instanceof Product product ? product.left.size() + product.right.size() : 1;
    }

    /** Replaces each atom, and if {@code relaxing}, makes each of its own arrows non-linear. */
    default Type map(Function<Atom, Type> image, boolean relaxing) {
        return replacing(leaf -> leaf instanceof Atom atom ? image.apply(atom) : leaf, relaxing);
    }

    /** Does as {@link #map} does, for leaves of every kind. */
    default Type replacing(UnaryOperator<Type> image, boolean relaxing) {
        if (this instanceof Arrow arrow) {
            return new Arrow(
                    arrow.from.replacing(image, relaxing),
                    arrow.to.replacing(image, relaxing),
                    arrow.linear && !relaxing);
        }
        return this instanceof Product product
                ? new Product(product.left.replacing(image, relaxing), product.right.replacing(image, relaxing))
                : image.apply(this);
    }

    /** Returns the same type for all that differ only in their kinds of arrow. */
    default Type relaxed() {
        return map(atom -> atom, true);
    }
}
