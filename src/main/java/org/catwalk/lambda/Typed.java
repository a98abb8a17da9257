package org.catwalk.lambda;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.catwalk.traversal.Trees;

/** A term with a type for each of its nodes. Its parts answer to {@link Term#parts}. */
public record Typed(Term term, Type type, List<Typed> parts) {
    /** Returns the h of {@code h(a, b)}. */
    public Typed head() {
        Typed head = this;
        while (head.term instanceof Term.Application) {
            head = head.parts.get(0);
        }
        return head;
    }

    /** Returns the a and b of {@code h(a, b)}. */
    public List<Typed> arguments() {
        List<Typed> arguments = new ArrayList<>(2);
        for (Typed rest = this; rest.term instanceof Term.Application; rest = rest.parts.get(0)) {
            arguments.add(rest.parts.get(1));
        }
        Collections.reverse(arguments);
        return arguments;
    }

    /** Returns itself and all below it, in preorder. */
    public List<Typed> nodes() {
        return Trees.preorder(this, Typed::parts);
    }
}
