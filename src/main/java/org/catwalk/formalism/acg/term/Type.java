package org.catwalk.formalism.acg.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An atom or an arrow. Definitions have been expanded. */
public sealed interface Type {
    record Atom(String name) implements Type {
        @Override
        public String toString() {
            return name;
        }
    }

    /** {@code ->} if it is linear, and otherwise {@code =>}. */
    record Arrow(Type from, Type to, boolean linear) implements Type {
        @Override
        public String toString() {
            return (from instanceof Arrow ? "(" + from + ")" : from) + (linear ? " -> " : " => ") + to;
        }
    }

    /** One for each argument that it takes, first to last. */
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

    default Atom result() {
        return this instanceof Arrow arrow ? arrow.to.result() : (Atom) this;
    }

    default int order() {
        return this instanceof Arrow arrow ? Math.max(arrow.from.order() + 1, arrow.to.order()) : 1;
    }

    /** How many atoms it has. */
    default int size() {
        return this instanceof Arrow arrow ? arrow.from.size() + arrow.to.size() : 1;
    }

    /** With each atom replaced, and if {@code relaxing}, with each of its own arrows made {@code =>}. */
    default Type map(Function<Atom, Type> image, boolean relaxing) {
        return this instanceof Arrow arrow
                ? new Arrow(arrow.from.map(image, relaxing), arrow.to.map(image, relaxing), arrow.linear && !relaxing)
                : image.apply((Atom) this);
    }

    /** The same for types that differ only in their kinds of arrow. */
    default Type relaxed() {
        return map(atom -> atom, true);
    }
}
