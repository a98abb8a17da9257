package org.catwalk.formalism.pcg.parser.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Unifier;
import org.catwalk.category.Variable;

/**
 * The part of A ≈ B that needs no table. A match that fails here never becomes an item.
 *
 * <p>The k-th entry's variable has index k − 1 in every category. A category with one occurrence of a variable holds
 * the open variable, and one with two holds a binder that is still closed.
 */
final class Matching {
    /** The sought side is the open variable, or one side is a reference. */
    record Pair(Category sought, Category found) {}

    private static final Optional<List<Pair>> SETTLED = Optional.of(List.of());

    private Matching() {}

    static boolean isBinder(Category category) {
        return category instanceof Compound slash
                && !slash.isProduct()
                && slash.left().variables() == 1
                && slash.right().variables() == 1;
    }

    /** Returns what remains to be matched, from left to right, or nothing if the two clash. */
    static Optional<List<Pair>> simplify(Category sought, Category found, Categories categories) {
        if (sought.isPlain() && found.isPlain()) {
            return sought == found ? SETTLED : Optional.empty();
        }
        List<Pair> remaining = new ArrayList<>(2);
        Deque<Pair> pending = new ArrayDeque<>(List.of(new Pair(sought, found)));
        while (!pending.isEmpty()) {
            Pair pair = pending.pop();
            if (pair.sought instanceof Variable
                    || pair.sought instanceof Reference
                    || pair.found instanceof Reference) {
                remaining.add(pair);
            } else if (!decompose(pair.sought, pair.found, pending, categories)) {
                return Optional.empty();
            }
        }
        return Optional.of(remaining);
    }

    private static boolean decompose(Category sought, Category found, Deque<Pair> pending, Categories categories) {
        if (sought.isPlain() && found.isPlain()) {
            return sought == found;
        }
        if (!(sought instanceof Compound a && found instanceof Compound b && a.connective() == b.connective())) {
            return false;
        }
        if (isBinder(a) && isBinder(b)) {
            return new Unifier(categories).unify(a, categories.shift(b, a.variableBound()));
        }
        if (isBinder(a) || isBinder(b)) {
            Compound binder = isBinder(a) ? a : b;
            Compound other = isBinder(a) ? b : a;
            Unifier unifier = new Unifier(categories);
            int side = other.left().isPlain() ? 0 : 1;
            if (!unifier.unify(binder.parts().get(side), other.parts().get(side))) {
                return false;
            }
            Category filled = unifier.apply(binder);
            pending.push(isBinder(a) ? new Pair(filled, b) : new Pair(a, filled));
            return true;
        }
        pending.push(new Pair(a.right(), b.right()));
        pending.push(new Pair(a.left(), b.left()));
        return true;
    }
}
