package org.catwalk.lexicon;

import org.catwalk.category.Category;
import org.catwalk.source.Span;

/**
 * A {@code let} statement.
 *
 * @param place where its name is written
 * @param written where its category is written
 */
record Abbreviation(String name, Category category, Span place, Span written) {}
