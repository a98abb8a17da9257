package org.catwalk.lambda;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.catwalk.limit.LimitReached;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** Solves equations between types, with the occurs check. What it binds can be undone. */
public final class TypeUnifier {
    /** Types can double with each pair or abbreviation, so one piece of work may visit only this many nodes. */
    private static final int MOST_STEPS = 5_000_000;

    private final List<@Nullable Type> values = new ArrayList<>();
    private final List<Integer> trail = new ArrayList<>();
    private int steps;

    public Type unknown() {
        values.add(null);
        return new Type.Unknown(values.size() - 1);
    }

    /** Starts a new piece of work, and returns a mark for {@link #undo}. */
    public int begin() {
        steps = 0;
        return trail.size();
    }

    public void undo(int mark) {
        while (trail.size() > mark) {
            values.set(trail.remove(trail.size() - 1), null);
        }
    }

    /** Makes two types equal, or else changes nothing and returns false. */
    public boolean unify(Type left, Type right) {
        int mark = trail.size();
        boolean solved = solve(left, right);
        if (!solved) {
            undo(mark);
        }
        return solved;
    }

    private boolean solve(Type first, Type second) {
        Type left = top(first);
        Type right = top(second);
        if (left instanceof Type.Unknown unknown) {
            return left.equals(right) || bind(unknown, right);
        }
        if (right instanceof Type.Unknown unknown) {
            return bind(unknown, left);
        }
        List<Type> lefts = left.parts();
        if (lefts.isEmpty() || left.getClass() != right.getClass()) {
            return lefts.isEmpty() && left.equals(right);
        }
        return solve(lefts.get(0), right.parts().get(0))
                && solve(lefts.get(1), right.parts().get(1));
    }

    private boolean bind(Type.Unknown unknown, Type value) {
        if (occurs(unknown, value)) {
            return false;
        }
        values.set(unknown.number(), value);
        trail.add(unknown.number());
        return true;
    }

    private boolean occurs(Type.Unknown unknown, Type within) {
        Type type = top(within);
        List<Type> parts = type.parts();
        return parts.isEmpty() ? unknown.equals(type) : occurs(unknown, parts.get(0)) || occurs(unknown, parts.get(1));
    }

    /** Returns what is known of a type's outermost constructor. */
    Type top(Type type) {
        if (++steps > MOST_STEPS) {
            throw LimitReached.size("the types are too large to work out");
        }
        Type known = type;
        while (known instanceof Type.Unknown unknown) {
            Type value = values.get(unknown.number());
            if (value == null) {
                break;
            }
            known = value;
        }
        return known;
    }

    /** Returns all that is known of a type. */
    public Type resolve(Type type) {
        return resolve(type, leaf -> leaf);
    }

    /** Returns all that is known of a type, with an image in place of each leaf. */
    public Type resolve(Type type, UnaryOperator<Type> leaves) {
        Type known = top(type);
        if (known instanceof Type.Arrow arrow) {
            return new Type.Arrow(resolve(arrow.from(), leaves), resolve(arrow.to(), leaves));
        }
        return known instanceof Type.Product product
                ? new Type.Product(resolve(product.left(), leaves), resolve(product.right(), leaves))
                : leaves.apply(known);
    }

    /** The first default: a function whose last result is unknown gives truth values. */
    public void preferPredicate(Type type) {
        Type known = resolve(type);
        if (known instanceof Type.Arrow && known.lastResult() instanceof Type.Unknown unknown) {
            bind(unknown, Type.Atom.T);
        }
    }

    /** The second default: returns the type with e for whatever is still unknown. */
    public Type completed(Type type) {
        return resolve(type, leaf -> leaf instanceof Type.Unknown ? Type.Atom.E : leaf);
    }

    /** Applies the second default to each node. */
    public Typed completed(Typed typed) {
        return Trees.<Typed, Typed>fold(
                typed, Typed::parts, (node, parts) -> new Typed(node.term(), completed(node.type()), parts));
    }
}
