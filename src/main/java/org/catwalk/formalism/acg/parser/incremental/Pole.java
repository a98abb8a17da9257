package org.catwalk.formalism.acg.parser.incremental;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.traversal.Trees;

/** An atom of a type with its sign: negative if it is on offer, and positive if it is wanted. Each is equal only to itself. */
final class Pole {
    /** A negative pole has a constant or a hypothesis here, and a positive one its unknown X. */
    final Symbol head;

    final boolean negative;

    /** A negative pole has the positive ones for its arguments, and a positive pole the negative ones for its hypotheses. */
    final List<Pole> parts = new ArrayList<>();

    /** An argument behind {@code =>} is sealed: no hypothesis from outside may enter it. */
    private final boolean sealed;

    Pole(Symbol head, boolean negative, boolean sealed) {
        this.head = head;
        this.negative = negative;
        this.sealed = sealed;
    }

    Type atom() {
        return head.type().result();
    }

    boolean isHypothesis() {
        return negative && !head.isConstant();
    }

    /** Lists itself and all that its term holds so far, wanted or offered. */
    private List<Pole> contents(Map<Pole, Pole> links) {
        return Trees.preorder(
                this,
                pole -> pole.negative ? pole.parts : links.containsKey(pole) ? List.of(links.get(pole)) : List.of());
    }

    /** Tells whether every argument behind {@code =>} in its term is closed. */
    boolean respectsSeals(Map<Pole, Pole> links) {
        return contents(links).stream().filter(pole -> pole.sealed).allMatch(pole -> {
            List<Pole> inside = pole.contents(links);
            return inside.stream()
                    .filter(Pole::isHypothesis)
                    .allMatch(hypothesis -> inside.stream().anyMatch(binder -> binder.parts.contains(hypothesis)));
        });
    }

    /** Returns its term with the links so far put in. For a positive pole that is the value of its unknown. */
    LongForm term(Map<Pole, Pole> links) {
        if (negative) {
            return new LongForm(
                    atom(),
                    List.of(),
                    head,
                    parts.stream().map(part -> part.term(links)).toList());
        }
        Pole value = links.get(this);
        return value == null
                ? new LongForm(head.type(), List.of(), head, List.of())
                : new LongForm(
                        head.type(),
                        parts.stream().map(part -> part.head).toList(),
                        value.head,
                        value.term(links).arguments());
    }
}
