package org.catwalk.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.catwalk.analysis.Suite;
import org.catwalk.cli.Cli;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.source.Resources;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;

/** Parses with each formalism and prints nothing, so that Java can archive the classes that commands load. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, 80);
        for (Formalism formalism : Formalisms.ALL) {
            String folder = "samples/" + formalism.extension() + "/";
            Path file = Files.createTempFile("catwalk", "." + formalism.extension());
            try {
                for (String name : Resources.text(folder + "index.txt").lines().toList()) {
                    Files.writeString(file, Resources.text(folder + name));
                    Suite suite = Suite.read(new SourceText(name, Resources.text(Suite.nameBeside(folder + name))));
                    for (String format : List.of("text", "json")) {
                        Cli.run(
                                terminal,
                                "parse",
                                file.toString(),
                                Words.join(suite.expectations().get(0).words()),
                                "--format",
                                format);
                    }
                }
            } finally {
                Files.delete(file);
            }
        }
    }
}
