package org.catwalk.source;

import java.util.function.Consumer;

/** A stretch of source text with the part it plays, for colouring and bracket matching. */
public record Token(Kind kind, Span span) {
    /** For readers whose tokens nobody looks at. */
    public static final Consumer<Token> IGNORED = token -> {};

    public enum Kind {
        COMMENT,
        KEYWORD,
        WORD,
        ATOM,
        ABBREVIATION,
        VARIABLE,
        CONNECTIVE,
        OPENING,
        CLOSING,
        PUNCTUATION,
        CONSTANT
    }
}
