package org.catwalk.grammar.capability;

import java.util.List;
import org.catwalk.figure.Figure;
import org.catwalk.grammar.Reading;
import org.catwalk.limit.Budget;

/** A sentence in which the user picks each word's entry, and sees what follows from that choice. */
public interface Worksheet {
    /** For each word, its entries in a few characters. */
    List<List<String>> choices();

    /** The choice that a reading makes, as an index for each word. */
    List<Integer> choiceOf(Reading reading);

    Figure figure(List<Integer> choice, Budget budget);
}
