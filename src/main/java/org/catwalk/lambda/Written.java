package org.catwalk.lambda;

import java.util.Map;
import org.catwalk.source.Span;

/**
 * A term as someone wrote it.
 *
 * @param places where each node stands in the text, by the node's identity
 * @param logical whether it uses logic notation, such as a sign, square brackets or a type on a variable
 */
public record Written(Term term, Map<Term, Span> places, boolean logical) {
    /** Returns the meaning of an entry that has none written: a constant, which stands where the word does. */
    public static Written constant(String name, Span word) {
        Term constant = new Term.Constant(name);
        return new Written(constant, Map.of(constant, word), false);
    }
}
