package org.catwalk.formalism.acg.reading;

import java.util.Comparator;
import java.util.List;
import org.catwalk.lambda.LongForm;

/**
 * How much the incremental parser has to keep open while it finds a term.
 *
 * @param offers the open negative items after each word's links
 * @param valencies the open items of both signs, at the same moments
 * @param peak the most negative items that are open at any moment, which is the slides' own measure
 */
public record Profile(LongForm term, List<Integer> offers, List<Integer> valencies, int peak) {
    public int complexity() {
        return offers.stream().max(Comparator.naturalOrder()).orElse(0);
    }
}
