package org.catwalk.cli;

import java.util.List;
import org.catwalk.grammar.Named;
import picocli.CommandLine;

/** The option that every command has. */
final class Format {
    @CommandLine.Option(names = "--format", paramLabel = "NAME", description = "text (the default) or json.")
    String name = "text";

    /** Throws {@link OptionException} if the name is neither. */
    boolean isJson() {
        return Named.pick(List.of(new Named("text", ""), new Named("json", "")), name, "format")
                .name()
                .equals("json");
    }
}
