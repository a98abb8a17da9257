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

    /**
     * The place of a reading in a command's output. Both numbers count from 1.
     *
     * @param total the number of the sentence's readings, or "infinite" or "?"
     */
    record Numbering(int sentence, int reading, String total) {}

    /** Its readings implement this. */
    interface Source {

        /** Writes the reading in the format of this name. */
        String format(String name, Numbering numbering);
    }
}
