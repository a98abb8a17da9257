package org.catwalk.grammar.capability;

import java.util.List;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;

/** A formalism whose grammars can be written out in other forms. */
public interface Listings {
    List<Named> listings();

    static List<Named> of(Formalism formalism) {
        return formalism.as(Listings.class).map(Listings::listings).orElse(List.of());
    }

    /** Its grammars implement this. */
    interface Source {

        /** Writes the listing under these options of parsing. It may throw {@link OptionException}. */
        String listing(String name, Settings settings, Budget budget);
    }
}
