package org.catwalk.grammar.capability;

import java.util.List;
import java.util.Optional;

/** A formalism in which the user can pick each word's entry on a {@link Worksheet}. */
public interface Worksheets {
    String worksheetTitle();

    /** Its algorithms implement this. */
    interface Source {
        /** Every word must be in the vocabulary. */
        Optional<Worksheet> worksheet(List<String> words);
    }
}
