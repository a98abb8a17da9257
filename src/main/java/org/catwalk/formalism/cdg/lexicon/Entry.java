package org.catwalk.formalism.cdg.lexicon;

import org.catwalk.source.Span;
import org.catwalk.text.Words;

/** One word with one category, whose variables have all been given values. */
public record Entry(
        String word, DependencyCategory written, DependencyCategory normal, Span source, Statement statement) {
    /** The category as the file has it, with its variables, and its place. */
    public record Statement(DependencyCategory category, Span span) {}

    /** The word as a grammar must have it. */
    public static String spelling(String word) {
        boolean bare = !word.matches("[$\uFE0E\uFE0F].*|.*([,%\"“”]|::).*");
        return bare ? word : Words.quote(word);
    }
}
