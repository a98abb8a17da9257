package org.catwalk.formalism.cclg.lexicon;

import org.catwalk.category.Category;
import org.catwalk.source.Span;

/** A category, with the place where the file writes it. */
public record WrittenCategory(Category category, Span span) {}
