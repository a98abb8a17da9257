package org.catwalk.grammar.capability;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Search;
import org.catwalk.limit.Budget;

/** An algorithm that can take a word's categories from an outside tagger, in place of its entries. */
public interface Supertagging {
    /** A category in the grammar's notation, with its score in millionths. The score may be above 0. */
    record Supertag(String tag, long score) {}

    /** Says why this tag cannot be read as a category of the grammar, if it cannot. */
    Optional<String> tagFault(String tag);

    /**
     * Starts a search in which the words at some positions, counted from 0, have these tags and no entry. Each
     * tag can be read, no list is empty, and every other word is in the vocabulary or guessed.
     */
    Search search(List<String> words, Map<Integer, List<Supertag>> tags, Budget budget, Trace trace);
}
