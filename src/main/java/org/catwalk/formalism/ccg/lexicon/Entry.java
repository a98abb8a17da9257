package org.catwalk.formalism.ccg.lexicon;

import java.util.Optional;
import org.catwalk.lambda.Term;
import org.catwalk.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One word with one category.
 *
 * @param number its place among the entries of its word, from 1
 */
public record Entry(String word, int number, Category category, Optional<Term> term, Span source) {
    /** Its term, or else its word as a constant. */
    public Term meaning() {
        return term.orElseGet(() -> new Term.Constant(word));
    }

    /** Terms can be too deep to compare. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entry entry && number == entry.number && word.equals(entry.word);
    }

    @Override
    public int hashCode() {
        return word.hashCode() * 31 + number;
    }
}
