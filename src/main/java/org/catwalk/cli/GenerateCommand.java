package org.catwalk.cli;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.catwalk.analysis.Generation;
import org.catwalk.cli.option.DeclaredOptions;
import org.catwalk.cli.option.Format;
import org.catwalk.cli.option.Loading;
import org.catwalk.cli.terminal.Json;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.parsing.Parser;
import org.catwalk.source.FileException;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Lists a grammar's sentences, shortest first. --timeout is for the whole list.",
        abbreviateSynopsis = true,
        footer = {
            "  catwalk generate english.pcg --max-length 4",
            "  catwalk generate english.pcg --max-length 3 --goal np"
        })
final class GenerateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "The grammar.")
    String file = "";

    @CommandLine.Option(names = "--max-length", required = true, paramLabel = "N", description = "The most words.")
    int maxLength;

    @Mixin
    final DeclaredOptions options = DeclaredOptions.ofParsing();

    @Mixin
    final Format format = new Format();

    @Mixin
    final Loading loading = new Loading();

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileException {
        boolean json = format.isJson();
        if (maxLength < 0) {
            throw new OptionException("--max-length needs a whole number from 0 up, not '" + maxLength + "'");
        }
        Optional<Grammar> grammar = loading.read(file).grammar(terminal);
        if (grammar.isEmpty()) {
            return Status.BAD_INPUT.code();
        }
        Parser parser = new Parser(grammar.get(), options.given());
        AtomicBoolean empty = new AtomicBoolean(true);
        Optional<String> gap = Generation.run(parser, maxLength, parser.budget(terminal::isClosed), words -> {
            empty.set(false);
            if (json) {
                Map<String, @Nullable Object> sentence = Json.object();
                sentence.put("sentence", String.join(" ", words));
                sentence.put("tokens", words);
                Json.print(sentence, terminal);
            } else {
                terminal.print(Words.join(words));
            }
        });
        if (gap.isEmpty() && empty.get()) {
            terminal.complain("the grammar has no sentence of up to " + Words.count(maxLength, "word")
                    + "; a greater --max-length may find some");
        }
        if (gap.isEmpty() || terminal.isClosed()) {
            return Status.SUCCESS.code();
        }
        terminal.complain("the list is cut short: " + gap.get());
        return Status.UNDECIDED.code();
    }
}
