package org.catwalk.formalism.cdg.lexicon;

import java.util.List;
import org.catwalk.source.Span;

/** A line that gives categories to words. It has the places of its categories, each with its weight. */
public record Statement(List<Member> members, List<Span> categories) {
    public enum Kind {
        WORD,
        CLASS,
        PATTERN
    }

    /** The text is the word, the class's name, or the pattern as it is printed. */
    public record Member(Kind kind, String text, Span span) {}
}
