package org.catwalk.formalism.ccg.lexicon;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Spelling;

/** The primitives that are declared so far, in order, and the families as they now stand. */
record Names(Set<String> primitives, Map<String, Category> families) {
    static final String VARIABLE = "var";

    Names() {
        this(new LinkedHashSet<>(), new HashMap<>());
    }

    /** The name that comes next, without reading it. */
    static String ahead(Scanner in, String expected) {
        if (!Character.isLetter(in.peek())) {
            throw in.expected(expected);
        }
        return in.ahead(Scanner::isWordCharacter);
    }

    SyntaxException undeclared(String name, Span span) {
        String hint = Spelling.hint(
                name,
                Stream.concat(primitives.stream(), families.keySet().stream()).toList());
        return new SyntaxException(
                span,
                "'" + name + "' is neither a primitive nor a family"
                        + (hint.isEmpty() ? "; declare it above this line, as in :- " + name : hint));
    }
}
