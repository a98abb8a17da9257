package org.catwalk.grammar.option;

import java.util.List;
import org.catwalk.text.Words;

/** One of several things to choose from: its name on the command line, and its title in the window. */
public record Named(String name, String title) {
    /** The one with this name, or else a complaint that lists the names. */
    public static Named pick(List<Named> all, String name, String kind) {
        return all.stream()
                .filter(named -> named.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new OptionException("there is no " + kind + " '" + name + "' here; choose "
                        + Words.series(all.stream().map(Named::name).toList(), "or")));
    }
}
