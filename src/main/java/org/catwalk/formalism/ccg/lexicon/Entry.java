package org.catwalk.formalism.ccg.lexicon;

import java.util.Optional;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.lambda.Term;
import org.catwalk.source.Span;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * One word with one category.
 *
 * @param number its place among the entries of its word, from 1
 * @param head the word or the pattern, as the file writes it
 * @param categorySpan where the file writes the category
 */
public record Entry(
        String word,
        int number,
        Category category,
        Optional<Term> term,
        long weight,
        String head,
        Span source,
        Span categorySpan) {
    /** Makes an entry that a tagger gave, and that the file therefore lacks. */
    public static Entry given(String word, int number, Category category, long weight) {
        Span nowhere = new Span(0, 0);
        return new Entry(word, number, category, Optional.empty(), weight, headOf(word), nowhere, nowhere);
    }

    /** Writes a word so that it can start an entry, in quotes if it must be. */
    public static String headOf(String word) {
        boolean plain = word.indexOf('#') < 0
                && !(word.indexOf('{') > 0 && (word.indexOf('>') > 0 || word.contains("::")))
                && !word.startsWith("\uFE0F")
                && !word.startsWith(":-")
                && !word.contains("'".repeat(3))
                && !word.contains("\"".repeat(3));
        return plain ? word : "word " + Words.quote(word);
    }

    public boolean isInTheFile() {
        return source.end() > 0;
    }

    /** Returns this entry as that of a token, which a pattern may have fitted. */
    Entry of(String token, int place) {
        return new Entry(token, place, category, term, weight, head, source, categorySpan);
    }

    public Scored.Use use() {
        return new Scored.Use(head + " => " + category, weight, source);
    }

    /** Returns its term, or else its word as a constant. */
    public Term meaning() {
        return term.orElseGet(() -> new Term.Constant(word));
    }

    /** At one place in a sentence, the number says which entry it is. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entry entry && number == entry.number && word.equals(entry.word);
    }

    @Override
    public int hashCode() {
        return word.hashCode() * 31 + number;
    }
}
