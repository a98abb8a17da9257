package org.catwalk.category;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.catwalk.traversal.Trees;

/** First-order unification with the occurs check. One unifier gathers the bindings of any number of equations. */
public final class Unifier {
    /** Why two categories do not unify: the parts that differ, or a variable and a category that holds it. */
    public record Clash(Category left, Category right) {
        public boolean isOccursCheck() {
            return left instanceof Variable;
        }
    }

    public enum Move {
        SAME,
        BIND,
        DECOMPOSE,
        OCCURS,
        CLASH
    }

    /** Hears of each equation once it has been dealt with. A variable that it is about comes first. */
    public interface Watcher {
        void moved(Move move, Category left, Category right);
    }

    private record Equation(Category left, Category right) {}

    private final Categories categories;
    private final Map<Variable, Category> bindings = new LinkedHashMap<>();

    private Watcher watcher = (move, left, right) -> {};

    public Unifier(Categories categories) {
        this.categories = categories;
    }

    public void watch(Watcher listener) {
        watcher = listener;
    }

    /** Whether they unify. After a failure the bindings mean nothing. */
    public boolean unify(Category left, Category right) {
        return clash(left, right).isEmpty();
    }

    /** Unifies them, and says what stood in the way if anything did. Of two variables the left one is bound. */
    public Optional<Clash> clash(Category left, Category right) {
        Deque<Equation> pending = new ArrayDeque<>();
        Set<Equation> decomposed = new HashSet<>();
        pending.push(new Equation(left, right));
        while (!pending.isEmpty()) {
            Equation equation = pending.pop();
            Category a = valueOf(equation.left);
            Category b = valueOf(equation.right);
            if (a == b || standsFor(a, b) || standsFor(b, a)) {
                watcher.moved(Move.SAME, a, b);
                continue;
            }
            if (a instanceof Variable || b instanceof Variable) {
                Variable variable = (Variable) (a instanceof Variable ? a : b);
                Category value = variable == a ? b : a;
                if (occurs(variable, value)) {
                    watcher.moved(Move.OCCURS, variable, value);
                    return Optional.of(new Clash(variable, apply(value)));
                }
                bindings.put(variable, value);
                watcher.moved(Move.BIND, variable, value);
            } else if (a instanceof Compound x && b instanceof Compound y && x.connective() == y.connective()) {
                if (decomposed.add(new Equation(x, y))) {
                    watcher.moved(Move.DECOMPOSE, x, y);
                    pending.push(new Equation(x.right(), y.right()));
                    pending.push(new Equation(x.left(), y.left()));
                }
            } else {
                watcher.moved(Move.CLASH, a, b);
                return Optional.of(new Clash(a, b));
            }
        }
        return Optional.empty();
    }

    /** The category under the bindings so far. */
    public Category apply(Category category) {
        if (category.variables() == 0 || bindings.isEmpty()) {
            return category;
        }
        return Trees.<Category, Category>foldShared(
                category,
                this::below,
                (node, parts) ->
                        node instanceof Variable && !parts.isEmpty() ? parts.get(0) : categories.rebuild(node, parts));
    }

    /** The variables that have a value, in the order they got it. */
    public List<Variable> bound() {
        return List.copyOf(bindings.keySet());
    }

    private static boolean standsFor(Category a, Category b) {
        return a instanceof Placeholder placeholder && placeholder.standsFor(b);
    }

    private Category valueOf(Category category) {
        Category value = category;
        while (value instanceof Variable variable && bindings.containsKey(variable)) {
            value = bindings.get(variable);
        }
        return value;
    }

    private List<Category> below(Category node) {
        if (node instanceof Variable variable) {
            Category value = bindings.get(variable);
            return value == null ? List.of() : List.of(value);
        }
        return node.variables() == 0 ? List.of() : node.parts();
    }

    private boolean occurs(Variable variable, Category value) {
        return value.variables() > 0
                && Trees.<Category, Boolean>foldShared(
                        value, this::below, (node, parts) -> node == variable || parts.contains(true));
    }
}
