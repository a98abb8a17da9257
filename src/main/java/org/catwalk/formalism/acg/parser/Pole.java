package org.catwalk.formalism.acg.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.traversal.Trees;

/** An item without its tuple: a negative one, which is on offer, or a positive one, which is wanted. Equal only by identity. */
final class Pole {
    /** Of a negative item, the constant or hypothesis at its head. Of a positive one, the unknown X. */
    final Symbol head;

    final boolean negative;

    /** Of a negative item, the positive ones for its arguments. Of a positive one, the negative ones for its hypotheses. */
    final List<Pole> parts = new ArrayList<>();

    /** Whether it is an argument behind {@code =>}, and so must be closed. */
    private final boolean sealed;

    /** An open item. A negative number in its tuple is a variable. */
    record Open(Pole pole, List<Integer> tuple) {
        boolean opposes(Open other) {
            return pole.negative != other.pole.negative
                    && pole.head.type().result().equals(other.pole.head.type().result());
        }

        /** The unifier of two tuples, as a function on what they hold. */
        Optional<UnaryOperator<Integer>> unify(Open other) {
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

    private Pole(Symbol head, boolean negative, boolean sealed) {
        this.head = head;
        this.negative = negative;
        this.sealed = sealed;
    }

    /** It(t, type±): adds an item for each atom of the type, and returns the one for its result. */
    static Pole items(
            Symbol head,
            boolean negative,
            List<Integer> description,
            Task task,
            IntSupplier numbers,
            List<Open> items) {
        return items(new Pole(head, negative, false), description, task, numbers, items);
    }

    private static Pole items(Pole pole, List<Integer> description, Task task, IntSupplier numbers, List<Open> items) {
        int offset = 0;
        for (Type.Arrow arrow : pole.head.type().arrows()) {
            Symbol part = Symbol.variable((pole.negative ? "X" : "h") + numbers.getAsInt(), arrow.from());
            int end = offset + task.width(arrow.from());
            pole.parts.add(items(
                    new Pole(part, !pole.negative, !arrow.linear()),
                    description.subList(offset, end),
                    task,
                    numbers,
                    items));
            offset = end;
        }
        items.add(new Open(pole, description.subList(offset, description.size())));
        return pole;
    }

    /** Of a negative item: itself and all that its term holds so far, wanted or offered. */
    List<Pole> contents(Map<Pole, Pole> links) {
        return Trees.preorder(
                this,
                pole -> pole.negative ? pole.parts : links.containsKey(pole) ? List.of(links.get(pole)) : List.of());
    }

    /** Of a positive item that has been linked: whether every argument behind {@code =>} in it is closed. */
    boolean respectsSeals(Map<Pole, Pole> links) {
        return contents(links).stream().filter(pole -> pole.sealed).allMatch(pole -> {
            List<Pole> inside = pole.contents(links);
            return inside.stream()
                    .filter(offer -> offer.negative && !offer.head.isConstant())
                    .allMatch(hypothesis -> inside.stream().anyMatch(binder -> binder.parts.contains(hypothesis)));
        });
    }

    /** With the links so far put in. */
    Term term(Map<Pole, Pole> links) {
        if (negative) {
            return new Term(
                    head.type().result(),
                    List.of(),
                    head,
                    parts.stream().map(part -> part.term(links)).toList());
        }
        Pole value = links.get(this);
        return value == null
                ? new Term(head.type(), List.of(), head, List.of())
                : new Term(
                        head.type(),
                        parts.stream().map(part -> part.head).toList(),
                        value.head,
                        value.term(links).arguments());
    }
}
