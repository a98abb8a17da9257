package org.catwalk.category;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Makes categories, each one once. A grammar has one of these, and each parse an {@link #extension} of it that is
 * dropped with the parse. It may be used from several threads.
 */
public final class Categories {
    private record Shape(Connective connective, Category left, Category right) {
        @Override
        public int hashCode() {
            return Compound.hash(connective, left, right);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape shape
                    && connective == shape.connective
                    && left == shape.left
                    && right == shape.right;
        }
    }

    private static final int LAYER_SIZE = 1 << 27;
    private static final int NUMBERED_LAYERS = 15;

    private final @Nullable Categories base;
    private final int depth;
    private final AtomicInteger count = new AtomicInteger();
    private final Map<Object, Category> made = new ConcurrentHashMap<>();

    public Categories() {
        this(null);
    }

    private Categories(@Nullable Categories base) {
        this.base = base;
        this.depth = base == null ? 0 : base.depth + 1;
    }

    /** Returns a maker that shares this one's categories. This one must make no more afterwards. */
    public Categories extension() {
        return new Categories(this);
    }

    public Atom atom(String name) {
        return (Atom) intern(name, () -> new Atom(name));
    }

    public Variable variable(int index) {
        return (Variable) intern(index, () -> new Variable(index));
    }

    public Compound compound(Connective connective, Category left, Category right) {
        return (Compound) intern(new Shape(connective, left, right), () -> new Compound(connective, left, right));
    }

    public Compound product(Category left, Category right) {
        return compound(Connective.PRODUCT, left, right);
    }

    public Compound functor(Connective slash, Category result, Category argument) {
        return slash == Connective.FORWARD ? compound(slash, result, argument) : compound(slash, argument, result);
    }

    /** Replaces each variable. The replacement is asked once for each, in order of first occurrence. */
    public Category substitute(Category category, Function<Variable, Category> replacement) {
        if (category.variables() == 0) {
            return category;
        }
        return Trees.<Category, Category>foldShared(
                category,
                node -> node.variables() == 0 ? List.of() : node.parts(),
                (node, parts) ->
                        node instanceof Variable variable ? replacement.apply(variable) : rebuild(node, parts));
    }

    /** Adds an offset to each variable's index, to rename it apart from those below the offset. */
    public Category shift(Category category, int offset) {
        return offset == 0 ? category : substitute(category, variable -> variable(variable.index() + offset));
    }

    /** Numbers the variables by first occurrence, so that categories equal up to renaming are identical. */
    public Category normalise(Category category) {
        AtomicInteger next = new AtomicInteger();
        return substitute(category, variable -> variable(next.getAndIncrement()));
    }

    /** Lists the distinct variables, in order of first occurrence. */
    public List<Variable> variablesOf(Category category) {
        List<Variable> variables = new ArrayList<>();
        substitute(category, variable -> {
            variables.add(variable);
            return variable;
        });
        return variables;
    }

    /** Returns the node with these parts in place of its own, or as it is if there are none. */
    public Category rebuild(Category node, List<Category> parts) {
        return node instanceof Compound compound && !parts.isEmpty()
                ? compound(compound.connective(), parts.get(0), parts.get(1))
                : node;
    }

    private Category intern(Object key, Supplier<Category> maker) {
        for (Categories layer = this; layer != null; layer = layer.base) {
            Category known = layer.made.get(key);
            if (known != null) {
                return known;
            }
        }
        return made.computeIfAbsent(key, absent -> maker.get().numbered(nextNumber()));
    }

    private int nextNumber() {
        int own = count.getAndIncrement();
        return own < LAYER_SIZE && depth < NUMBERED_LAYERS ? depth * LAYER_SIZE + own : -1;
    }
}
