package org.catwalk.formalism.cdg.lexicon;

import java.util.regex.Pattern;
import org.catwalk.source.Span;
import org.catwalk.text.Words;

/** One word with one category, which it has as a member of a class. */
public record Entry(String word, Offer offer, Membership membership) {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("^[$\uFE0E\uFE0F]|[,%\"“”]|::");

    public DependencyCategory written() {
        return offer.written();
    }

    public DependencyCategory normal() {
        return offer.normal();
    }

    public Span source() {
        return offer.source();
    }

    /** A word that has a category through a class pays for both. */
    public long weight() {
        return offer.weight() + membership.weight();
    }

    /** Writes a word as a grammar must have it. */
    public static String spelling(String word) {
        return NEEDS_QUOTES.matcher(word).find() ? Words.quote(word) : word;
    }

    /** Of equals, the first is the better. */
    static Entry better(Entry first, Entry later) {
        return later.weight() > first.weight() ? later : first;
    }
}
