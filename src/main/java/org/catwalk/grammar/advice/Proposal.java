package org.catwalk.grammar.advice;

import java.util.Optional;
import org.catwalk.source.Span;

/** A change to one word's entries that may mend a sentence. It has not been tried. */
public record Proposal(Kind kind, Optional<Span> replaced, String text) {
    /** From the most plausible to the least. */
    public enum Kind {
        TURNED("turns a slash round"),
        RENAMED("changes one name"),
        BORROWED("uses a category that the lexicon has already"),
        INFERRED("uses the category that the other words call for");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    /** A statement to add at the end of the file. */
    public static Proposal adding(Kind kind, String statement) {
        return new Proposal(kind, Optional.empty(), statement);
    }

    public static Proposal replacing(Kind kind, Span span, String text) {
        return new Proposal(kind, Optional.of(span), text);
    }
}
