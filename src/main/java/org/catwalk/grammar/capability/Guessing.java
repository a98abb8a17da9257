package org.catwalk.grammar.capability;

/** A grammar whose patterns can give entries to words that its lexicon lacks. */
public interface Guessing {
    /** Tells whether a pattern gives some entry to this word, which is not in the vocabulary. */
    boolean guesses(String word);
}
