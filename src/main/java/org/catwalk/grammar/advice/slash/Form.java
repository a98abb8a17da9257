package org.catwalk.grammar.advice.slash;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** A category as a tree of slashes, in no notation and with its abbreviations expanded. */
public sealed interface Form {
    /** Its name holds its features too, as in {@code NP[sg]}. */
    record Atom(String name) implements Form {
        /** Returns the name without the features. */
        public String base() {
            int bracket = name.indexOf('[');
            return bracket < 0 ? name : name.substring(0, bracket);
        }

        List<String> features() {
            return Words.split(name.substring(base().length()).replaceAll("[\\[\\],]", " "));
        }
    }

    record Variable(String name) implements Form {}

    /** Its marks are whatever the file writes right after the slash, such as a mode. */
    record Slash(Form result, boolean forward, String marks, Form argument) implements Form {
        public Slash(Form result, boolean forward, Form argument) {
            this(result, forward, "", argument);
        }

        Slash giving(Form other) {
            return new Slash(other, forward, marks, argument);
        }

        Slash taking(Form other) {
            return new Slash(result, forward, marks, other);
        }

        Slash turned() {
            return new Slash(result, !forward, marks, argument);
        }

        String side() {
            return forward ? "right" : "left";
        }

        boolean seeksAlike(Slash other) {
            return forward == other.forward && argument.equals(other.argument);
        }
    }

    record Product(Form left, Form right) implements Form {}

    default List<Form> parts() {
        if (this instanceof Slash slash) {
            return List.of(slash.result(), slash.argument());
        }
        return this instanceof Product product ? List.of(product.left(), product.right()) : List.of();
    }

    /** Returns the same connective over two other parts. */
    default Form with(Form first, Form second) {
        return this instanceof Slash slash ? slash.giving(first).taking(second) : new Product(first, second);
    }

    /** Lists the form itself and everything inside it. */
    default List<Form> subforms() {
        return Trees.preorder(this, Form::parts);
    }

    /** Lists the slashes through which it takes its arguments, the first argument first. */
    default List<Slash> spine() {
        List<Slash> spine = new ArrayList<>();
        for (Form rest = this; rest instanceof Slash slash; rest = slash.result()) {
            spine.add(slash);
        }
        return spine;
    }

    /** Returns what is left when it has all its arguments. */
    default Form target() {
        return this instanceof Slash slash ? slash.result().target() : this;
    }

    /** Counts its atoms and variables. */
    default int size() {
        List<Form> parts = parts();
        return parts.isEmpty() ? 1 : parts.get(0).size() + parts.get(1).size();
    }

    default boolean hasVariable() {
        List<Form> parts = parts();
        return parts.isEmpty()
                ? this instanceof Variable
                : parts.get(0).hasVariable() || parts.get(1).hasVariable();
    }

    /** Replaces each outermost part for which the table has a value. */
    default Form replacing(Map<Form, Form> table) {
        Form value = table.get(this);
        List<Form> parts = parts();
        if (value != null || parts.isEmpty()) {
            return value != null ? value : this;
        }
        return with(parts.get(0).replacing(table), parts.get(1).replacing(table));
    }

    /** Whether it gives what it takes, as an adjective does. */
    default boolean isModifier() {
        return this instanceof Slash slash && slash.result().equals(slash.argument());
    }

    /** Whether it is a modifier, or becomes one when it has some arguments. */
    default boolean modifies() {
        return spine().stream().anyMatch(Form::isModifier);
    }
}
