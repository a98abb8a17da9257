package org.catwalk.formalism.acg.parser.incremental;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;

/**
 * A pole that has not been linked yet.
 *
 * @param tuple its positions, of which a negative number is a variable
 * @param inside the open unknowns and the free hypotheses in the term of a negative item
 */
record OpenItem(Pole pole, List<Integer> tuple, Set<Pole> inside) {
    /**
     * The slides' It(t, type±): adds an item for each atom of a pole's type, its own last.
     *
     * @param names gives a new name to a hypothesis if it is asked with true, and else to an unknown
     */
    static void unfold(
            Pole pole,
            List<Integer> description,
            Instance instance,
            Function<Boolean, String> names,
            List<OpenItem> items) {
        int offset = 0;
        for (Type.Arrow arrow : pole.head.type().arrows()) {
            Pole part = new Pole(
                    Symbol.variable(names.apply(!pole.negative), arrow.from()), !pole.negative, !arrow.linear());
            int end = offset + instance.width(arrow.from());
            pole.parts.add(part);
            unfold(part, description.subList(offset, end), instance, names, items);
            offset = end;
        }
        Set<Pole> inside = new HashSet<>(pole.negative ? pole.parts : List.of());
        if (pole.isHypothesis()) {
            inside.add(pole);
        }
        items.add(new OpenItem(pole, description.subList(offset, description.size()), inside));
    }

    boolean negative() {
        return pole.negative;
    }

    /** Tells whether the other item has the same atom, the other sign, and a tuple that unifies with this one. */
    boolean fits(OpenItem other) {
        return negative() != other.negative()
                && pole.atom().equals(other.pole.atom())
                && unify(other).isPresent();
    }

    /** Returns the unifier of two tuples, as a function on what they hold. */
    Optional<UnaryOperator<Integer>> unify(OpenItem other) {
        Map<Integer, Integer> bindings = new HashMap<>();
        UnaryOperator<Integer> value = start -> {
            Integer at = start;
            while (bindings.containsKey(at)) {
                at = bindings.get(at);
            }
            return at;
        };
        for (int i = 0; i < tuple.size(); i++) {
            int a = value.apply(tuple.get(i));
            int b = value.apply(other.tuple.get(i));
            if (a != b && Math.min(a, b) >= 0) {
                return Optional.empty();
            }
            if (a != b) {
                bindings.put(Math.min(a, b), Math.max(a, b));
            }
        }
        return Optional.of(value);
    }
}
