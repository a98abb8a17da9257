package org.catwalk.grammar.advice;

import java.util.List;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.source.SourceText;

/** Proposes other entries for a word of a rejected sentence. */
public interface Mender {
    /** Those that need no parsing, for a word of a grammar that was read from this text. */
    List<Proposal> variants(String word, SourceText source);

    /** Those that the rest of the sentence calls for at this index. */
    default List<Proposal> inferred(
            List<String> words, int index, SourceText source, Settings settings, Budget budget) {
        return List.of();
    }

    /** An added entry again, with each meaning that might give these meanings of sentences. */
    default List<Proposal> meaningful(Proposal added, List<String> expected) {
        return List.of();
    }
}
