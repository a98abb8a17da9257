package org.catwalk.formalism.cdg.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Words that are given categories together. A word or a pattern that stands before {@code ::} is a class of its own.
 * Entries are made only for the words of a sentence, because a grammar from a treebank has millions.
 */
public final class WordClass {
    private final String title;
    private final List<Offer> offers = new ArrayList<>(1);
    private long bestWeight = Long.MIN_VALUE;

    WordClass(String title) {
        this.title = title;
    }

    /** Returns it as a statement names it, such as {@code $Noun}. */
    public String title() {
        return title;
    }

    /** Lists its categories in file order. */
    public List<Offer> offers() {
        return Collections.unmodifiableList(offers);
    }

    long bestWeight() {
        return bestWeight;
    }

    void add(Offer offer) {
        offers.add(offer);
        bestWeight = Math.max(bestWeight, offer.weight());
    }
}
