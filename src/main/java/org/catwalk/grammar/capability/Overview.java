package org.catwalk.grammar.capability;

import java.util.List;
import java.util.Optional;
import org.catwalk.figure.Figure;
import org.catwalk.grammar.option.Settings;

/** A formalism whose grammars have parts that are worth a picture. */
public interface Overview {
    String overviewTitle();

    /** Its grammars implement this. */
    interface Source {
        /** Draws the parts. A hit region may stand for the {@link Settings} that pick its part. */
        Optional<Figure> overview(Settings settings);

        /** Returns what {@code check} says of the parts, a line for each. */
        List<String> classification();
    }
}
