package org.catwalk.grammar.capability;

import java.util.List;

/** A grammar whose entries may have several words, so that a word can be in its vocabulary and have no entry of its own. */
public interface Multiword {
    /** Tells whether some entry that is no pattern spells the word at this position, alone or with its neighbours. */
    boolean spells(List<String> words, int position);
}
