package org.catwalk.formalism.cdg.lexicon;

import org.catwalk.source.Span;

/** A word or a pattern belongs to a class, pays this weight for it, and is written at this place. */
public record Membership(WordClass of, long weight, Span span) {}
