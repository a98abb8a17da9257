package org.catwalk.grammar.capability;

import java.util.List;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.option.Named;

/** A formalism whose readings can be written in other formats than text and JSON. */
public interface Formats {
    List<Named> formats();

    static List<Named> of(Formalism formalism) {
        return formalism.as(Formats.class).map(Formats::formats).orElse(List.of());
    }

    /** Its readings implement this. */
    interface Source {
        /** Writes the reading, whose place among the others is such as "2 of 5". */
        String format(String name, String place);
    }
}
