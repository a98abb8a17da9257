package org.catwalk.formalism.cdg.lexicon;

import org.catwalk.source.Span;

/**
 * A category that a statement gives to its members, with values for all its variables.
 *
 * @param order its place among all those of the file
 * @param span where the category stands, without its weight
 * @param source what to light up for an entry that has it
 */
public record Offer(
        int order,
        DependencyCategory written,
        DependencyCategory normal,
        long weight,
        Span span,
        Span source,
        Statement statement) {}
