package org.catwalk.cli.option;

import java.util.List;
import java.util.stream.Stream;
import org.catwalk.grammar.option.Named;
import picocli.CommandLine;

/** The option that every command has. */
public final class Format {
    @CommandLine.Option(
            names = "--format",
            paramLabel = "NAME",
            description = "text (the default) or json. parse also has conllu for .cdg, and auto for .ccg.")
    public String name = "text";

    public boolean isJson() {
        return among(List.of()).equals("json");
    }

    /** Throws {@link OptionException} if the name is not text, json or one of these. */
    public String among(List<Named> others) {
        Stream<Named> common = Stream.of(new Named("text", ""), new Named("json", ""));
        return Named.pick(Stream.concat(common, others.stream()).toList(), name, "format")
                .name();
    }
}
