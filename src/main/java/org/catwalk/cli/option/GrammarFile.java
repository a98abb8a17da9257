package org.catwalk.cli.option;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Loaded;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;

/**
 * A grammar file that a command was given, with what came of reading it.
 *
 * @param reader reads another text as this one was read
 * @param files the grammar, its suite and those loaded before it, which no command may overwrite
 */
public record GrammarFile(
        Path path, SourceText source, Loaded loaded, Function<SourceText, Loaded> reader, List<Path> files) {
    private static final int MOST_DIAGNOSTICS = 200;

    public static Path pathOf(String name) throws FileException {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new FileException(name, "this is not a file name");
        }
    }

    public static void report(List<Diagnostic> diagnostics, SourceText source, Terminal terminal) {
        Diagnostic.reports(diagnostics, source, MOST_DIAGNOSTICS).forEach(terminal::report);
    }

    /** Reports the diagnostics, and gives the grammar unless one is an error. */
    public Optional<Grammar> grammar(Terminal terminal) {
        report(loaded.diagnostics(), source, terminal);
        return loaded.grammar();
    }
}
