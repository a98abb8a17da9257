package org.catwalk.lexicon;

import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.lambda.Term;
import org.catwalk.source.Span;
import org.catwalk.text.Words;
import org.catwalk.weight.WordPattern;
import org.jspecify.annotations.Nullable;

/**
 * One word with one category.
 *
 * @param index its place among all entries, from 0; a pattern lends its own to the entries that it gives to tokens
 * @param words its tokens: none for the empty word, and the pattern's text for a pattern
 * @param number its place among the entries of its word, from 1
 * @param variableNames the names that its variables were written with, by index
 * @param weight in millionths
 */
public record Entry(
        int index,
        List<String> words,
        int number,
        Category category,
        List<String> variableNames,
        long weight,
        @Nullable Term term,
        Written written) {
    /** Where its statement and the parts of that stand in the file. */
    public record Written(
            int line, Span statement, Span word, Span category, Optional<Span> term, Optional<WordPattern> pattern) {
        private static final Span NOWHERE = new Span(0, 0);

        /** A tagger's category stands in no file. */
        static final Written NONE = new Written(0, NOWHERE, NOWHERE, NOWHERE, Optional.empty(), Optional.empty());
    }

    static boolean isBare(int c) {
        return !Words.isSpace(c) && ",\"%:".indexOf(c) < 0;
    }

    public Span source() {
        return written.statement;
    }

    public int line() {
        return written.line;
    }

    /** Whether it is a pattern, or the entry that a pattern gives to a token. */
    public boolean isPattern() {
        return written.pattern.isPresent();
    }

    /** Writes its word as a grammar would have it: bare if it can be, and otherwise quoted. */
    public String spelling() {
        return written.pattern
                .map(WordPattern::toString)
                .filter(text -> words.equals(List.of(text)))
                .orElseGet(() -> spelling(words));
    }

    public static String spelling(List<String> words) {
        String joined = Words.join(words);
        boolean bare = joined.codePoints().allMatch(Entry::isBare) && !joined.equals(Words.EMPTY);
        return bare || words.isEmpty() ? joined : Words.quote(joined);
    }

    /** Returns its term, or else a constant named for its word. */
    public Term meaning() {
        return term != null ? term : new Term.Constant(constant(words));
    }

    static String constant(List<String> words) {
        return words.isEmpty() ? Words.EMPTY : String.join("_", words);
    }

    public Linearity linearity() {
        return Linearity.of(category);
    }

    Entry weighing(long other) {
        return new Entry(index, words, number, category, variableNames, other, term, written);
    }

    Entry givenTo(String token, int place) {
        return new Entry(index, List.of(token), place, category, variableNames, weight, term, written);
    }

    /** Within a sentence these say which entry it is. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entry entry && index == entry.index && words.equals(entry.words);
    }

    @Override
    public int hashCode() {
        return index;
    }
}
