package org.catwalk.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.catwalk.deduction.Budget;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Named;
import org.catwalk.grammar.OptionException;
import org.catwalk.source.Encoding;
import org.catwalk.source.FileException;
import org.catwalk.source.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Prints a grammar in another form.",
        footer = "  catwalk export english.cdg --format pdtg --output english.pdtg")
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "The grammar.")
    String file = "";

    @CommandLine.Option(
            names = "--format",
            required = true,
            paramLabel = "NAME",
            description = {
                "pdtg: a .cdg grammar as a polarized dependency tree grammar.",
                "normal: the types and normal forms of a .cclg lexicon."
            })
    String format = "";

    @CommandLine.Option(names = "--output", paramLabel = "PATH", description = "Write to this file.")
    @Nullable
    String output;

    @CommandLine.Mixin
    final Loading loading = new Loading();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileException {
        Optional<Grammar> read = loading.read(file).grammar(terminal);
        if (read.isEmpty()) {
            return Status.BAD_INPUT.code();
        }
        List<Named> listings = read.get().formalism().listings();
        if (listings.isEmpty()) {
            throw new OptionException(
                    "a ." + read.get().formalism().extension() + " grammar has no other form to export");
        }
        String text = read.get().listing(Named.pick(listings, format, "format").name(), Budget.unlimited());
        if (output == null) {
            terminal.out().write(text);
        } else {
            TextFile.write(GrammarFile.pathOf(output), text, Encoding.DEFAULT);
        }
        return Status.SUCCESS.code();
    }
}
