package org.catwalk.formalism.cclg.lexicon;

import org.catwalk.category.Category;
import org.catwalk.source.Span;

/** A {@code lex} statement, or one instance of a schema for such statements. */
public record Entry(Span wordSpan, WrittenCategory written, Definition definition) {
    public String word() {
        return definition.owner().name();
    }

    public Category category() {
        return written.category();
    }
}
