package org.catwalk.formalism.acg.reading;

import java.util.Comparator;
import java.util.List;
import org.catwalk.formalism.acg.term.Term;

/** After each word, how many items are on offer, and how many are open in all. */
public record Profile(Term term, List<Integer> offers, List<Integer> valencies) {
    public int complexity() {
        return offers.stream().max(Comparator.naturalOrder()).orElse(0);
    }
}
