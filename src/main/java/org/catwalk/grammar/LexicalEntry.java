package org.catwalk.grammar;

import java.util.List;
import java.util.OptionalLong;
import org.catwalk.source.Span;

/**
 * An entry as people read it.
 *
 * @param classification what the theory calls an entry of this form
 * @param weight in millionths, if the file has weights
 */
public record LexicalEntry(
        List<String> words, String category, String classification, Span source, OptionalLong weight) {
    /** Makes an entry that has no weight. */
    public LexicalEntry(List<String> words, String category, String classification, Span source) {
        this(words, category, classification, source, OptionalLong.empty());
    }
}
