package org.catwalk.formalism.cdg.parser;

import org.catwalk.formalism.cdg.lexicon.Atom;

/** Keeps a parse to the phrases and arcs that are known to matter. */
public interface Restriction {

    /** Tells whether the words between two positions may be a finished phrase with this head. */
    default boolean allowsPhrase(int from, int to, Atom head) {
        return true;
    }

    /** Tells whether one word may govern another by a local arc. Words count from 1, and are 0 if items name none. */
    default boolean allowsArc(int governor, int dependent) {
        return true;
    }
}
