package org.catwalk.lambda;

import java.util.Map;
import org.catwalk.source.SourceText;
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

    /** Returns the text at a subterm's place. That of f(a) in f(a, b) ends inside the bracket, so it is closed. */
    public static String cite(SourceText source, Span place) {
        String text = source.text(place);
        return text + closing(text, '(', ')') + closing(text, '[', ']');
    }

    private static String closing(String text, char opening, char closing) {
        long open = text.chars().filter(c -> c == opening).count()
                - text.chars().filter(c -> c == closing).count();
        return open == 1 ? String.valueOf(closing) : "";
    }
}
