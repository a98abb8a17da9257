package org.catwalk.grammar;

import org.catwalk.source.Span;

/** What hovering over a stretch of a grammar's text says. */
public record Hint(Span span, String text) {}
