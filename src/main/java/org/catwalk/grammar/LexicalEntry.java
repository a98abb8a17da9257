package org.catwalk.grammar;

import java.util.List;
import org.catwalk.source.Span;

/**
 * An entry as people read it.
 *
 * @param classification what the theory calls an entry of this form
 */
public record LexicalEntry(List<String> words, String category, String classification, Span source) {}
