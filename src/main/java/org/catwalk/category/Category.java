package org.catwalk.category;

import java.util.List;

/**
 * A category. {@link Categories} makes each one once, so equality is identity. A category can be exponential as a tree
 * and small as a graph: walk it with {@code Trees.foldShared}.
 */
public abstract sealed class Category permits Atom, Variable, Compound, Placeholder {
    private final int hash;
    private final int variables;
    private final int variableBound;
    private final int placeholders;
    private int number = -1;

    Category(int hash, int variables, int variableBound, int placeholders) {
        this.hash = hash;
        this.variables = variables;
        this.variableBound = variableBound;
        this.placeholders = placeholders;
    }

    /** How many occurrences of variables it has, up to a billion. */
    public final int variables() {
        return variables;
    }

    /** One more than the highest index of its variables. */
    public final int variableBound() {
        return variableBound;
    }

    /** How many occurrences of placeholders it has, up to a billion. */
    public final int placeholders() {
        return placeholders;
    }

    /** Whether it is made of atoms alone, and so unifies with no other such category. */
    public final boolean isPlain() {
        return variables == 0 && placeholders == 0;
    }

    /** Returns a number that no other category of one parse has, or −1 if it has none. Items are packed by it. */
    public final int number() {
        return number;
    }

    final Category numbered(int given) {
        number = given;
        return this;
    }

    public List<Category> parts() {
        return List.of();
    }

    /** The length of its longest branch. */
    public int depth() {
        return 1;
    }

    public boolean isProduct() {
        return false;
    }

    /** Whether it is a product or holds one. */
    public boolean hasProduct() {
        return false;
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    @Override
    public final String toString() {
        return new CategoryPrinter(Notation.LAMBEK).print(this);
    }
}
