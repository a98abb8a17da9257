package org.catwalk.lexicon;

import java.util.List;
import java.util.Map;
import org.catwalk.grammar.EntryForm;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;

/**
 * How a formalism's lexicons depart from the common syntax.
 *
 * @param polymorphic whether it has category variables, empty words, weights and patterns
 * @param choices further statements, each allowed once: a keyword, and the values that may follow it
 */
public record Dialect(boolean polymorphic, Map<String, List<String>> choices) {
    public static final EntryForm ENTRY_FORM =
            new EntryForm(List.of("Word", "Category", "Meaning"), List.of("", " :: ", " : ", ""), false);

    void requirePolymorphic(Span span, String what) {
        if (!polymorphic) {
            throw new SyntaxException(span, "this formalism has no " + what + "; a .pcg grammar may have them");
        }
    }
}
