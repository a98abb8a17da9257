package org.catwalk.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.catwalk.deduction.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Parses sentences and prints their readings.",
        abbreviateSynopsis = true,
        footer = {
            "  catwalk parse english.pcg \"John saw a man\" --terms",
            "  catwalk parse english.pcg --goal np \"a man\" \"the park\"",
            "  catwalk parse english.pcg --input corpus.txt --format json --max-readings 0"
        })
final class ParseCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final DeclaredOptions options = DeclaredOptions.ofParsing();

    @Parameters(
            paramLabel = "FILE SENTENCE...",
            hideParamSyntax = true,
            description = "The grammar, then each sentence in quotation marks. Put -- first if one starts with a dash.")
    List<String> arguments = new ArrayList<>();

    @CommandLine.Option(
            names = "--input",
            paramLabel = "PATH",
            description = "Parse each line of this file; - is standard input.")
    @Nullable
    String input;

    @Mixin
    final Report report = new Report();

    @CommandLine.Mixin
    final Loading loading = new Loading();

    ParseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Loading.Request request = loading.request(arguments, options.given());
        Optional<Grammar> grammar = request.file().grammar(terminal);
        if (grammar.isEmpty()) {
            return Status.BAD_INPUT.code();
        }
        Parser parser = new Parser(grammar.get(), options.given());
        BiConsumer<Parse, Budget> printer = report.printer(grammar.get().formalism(), terminal);
        Status status = Status.SUCCESS;
        for (String sentence : sentences(request.inputs())) {
            Budget budget = parser.budget(() -> false);
            Parse parse = parser.parse(Words.ofSentence(sentence), budget, Trace.NONE);
            printer.accept(parse, budget);
            status = status.and(Status.of(parse.verdict()));
            if (terminal.isClosed()) {
                break;
            }
        }
        return status.code();
    }

    private List<String> sentences(List<String> sentences) throws IOException {
        if (input == null) {
            if (sentences.isEmpty()) {
                throw new OptionException("give a sentence to parse, or --input with a file of them");
            }
            return sentences;
        }
        TextFile lines = input.equals("-")
                ? TextFile.read("standard input", terminal.in())
                : TextFile.read(GrammarFile.pathOf(input));
        GrammarFile.report(lines.warnings(), lines.source(), terminal);
        return Stream.concat(
                        sentences.stream(),
                        lines.source()
                                .text()
                                .lines()
                                .filter(line -> !Words.split(line).isEmpty()))
                .toList();
    }
}
