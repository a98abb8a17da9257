package org.catwalk.grammar.capability;

import java.util.List;
import org.catwalk.grammar.EntryForm;
import org.catwalk.grammar.Formalism;

/** A formalism that has more than one way to write an entry. */
public interface EntryForms {
    /** Returns them all, with the usual one first. They have the same columns. */
    List<EntryForm> entryForms();

    static List<EntryForm> of(Formalism formalism) {
        return formalism
                .as(EntryForms.class)
                .map(EntryForms::entryForms)
                .orElseGet(() -> List.of(formalism.entryForm()));
    }
}
