package org.catwalk.grammar.generation;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.catwalk.limit.Budget;

/** The sentences of a grammar, a length at a time. It belongs to one thread. */
public interface Language {
    /** It is asked for the lengths 0, 1, 2, … in turn. */
    StringSet sentences(int length);

    /** If not, it may give too many, and each has to be parsed. */
    default boolean isExact() {
        return true;
    }

    /** The same strings, as candidates to be parsed. */
    default Language unchecked() {
        Language candidates = this;
        return new Language() {
            @Override
            public StringSet sentences(int length) {
                return candidates.sentences(length);
            }

            @Override
            public boolean isExact() {
                return false;
            }
        };
    }

    /** The last resort, where building from the entries need not end. */
    static Language everyString(Set<String> vocabulary, Budget budget) {
        StringSets sets = new StringSets(budget);
        StringSet words =
                sets.union(vocabulary.stream().map(List::of).map(sets::of).toList());
        Language all =
                length -> Collections.nCopies(length, words).stream().reduce(StringSet.EMPTY_STRING, sets::concat);
        return all.unchecked();
    }
}
