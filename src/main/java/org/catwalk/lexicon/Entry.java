package org.catwalk.lexicon;

import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.lambda.Term;
import org.catwalk.source.Span;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * One word with one category.
 *
 * @param index its place among all entries, from 0
 * @param words its tokens: none for the empty word
 * @param number its place among the entries of its word, from 1
 * @param variableNames the names that its variables were written with, by index
 */
public record Entry(
        int index,
        List<String> words,
        int number,
        Category category,
        List<String> variableNames,
        @Nullable Term term,
        Span source,
        Written written,
        int line) {
    /** Where the word, the category and the term stand in the statement. */
    public record Written(Span word, Span category, Optional<Span> term) {}

    static boolean isBare(int c) {
        return !Words.isSpace(c) && ",\"%:".indexOf(c) < 0;
    }

    /** Its word as a grammar would have it: bare if it can be, and otherwise quoted. */
    public String spelling() {
        return spelling(words);
    }

    public static String spelling(List<String> words) {
        String joined = Words.join(words);
        boolean bare = joined.codePoints().allMatch(Entry::isBare) && !joined.equals(Words.EMPTY);
        return bare || words.isEmpty() ? joined : Words.quote(joined);
    }

    /** Its term, or else a constant named for its word. */
    public Term meaning() {
        return term != null ? term : new Term.Constant(words.isEmpty() ? Words.EMPTY : String.join("_", words));
    }

    public Linearity linearity() {
        return Linearity.of(category);
    }

    /** Within a lexicon the index says which entry it is, and terms can be too deep to compare. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entry entry && index == entry.index;
    }

    @Override
    public int hashCode() {
        return index;
    }
}
