package org.catwalk.formalism.ccg.parser;

import org.jspecify.annotations.Nullable;

/**
 * What a normal form must remember of how a phrase was made.
 *
 * @param functor the functor of a composition, if a test can need it
 * @param other the other premise of that composition, or the phrase that was raised
 */
record Note(
        Kind kind,
        int degree,
        @Nullable Sign functor,
        @Nullable Sign other) {
    static final Note NONE = of(Kind.NONE);

    enum Kind {
        NONE,
        /** Under NLTK's rules, a composition made it that applying twice could replace. */
        STAR,
        /** It is a word, perhaps with punctuation after it. */
        WORD,
        /** It is a single punctuation mark that may join the word before it. */
        MARK,
        /** It is the punctuation with which the sentence starts. */
        OPENING_MARK,
        FORWARD_COMPOSITION,
        BACKWARD_COMPOSITION,
        RAISING
    }

    static Note of(Kind kind) {
        return new Note(kind, 0, null, null);
    }

    boolean isComposition(boolean forward) {
        return kind == (forward ? Kind.FORWARD_COMPOSITION : Kind.BACKWARD_COMPOSITION);
    }

    boolean isWord() {
        return kind == Kind.WORD || kind == Kind.MARK || kind == Kind.OPENING_MARK;
    }

    /** Returns what an item shows of it. */
    String mark() {
        return switch (kind) {
            case STAR -> " ★";
            case FORWARD_COMPOSITION -> " ‹>B›";
            case BACKWARD_COMPOSITION -> " ‹<B›";
            case RAISING -> " ‹T›";
            default -> "";
        };
    }
}
