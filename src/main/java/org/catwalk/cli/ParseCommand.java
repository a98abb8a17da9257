package org.catwalk.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.catwalk.cli.option.DeclaredOptions;
import org.catwalk.cli.option.InputFiles;
import org.catwalk.cli.option.Loading;
import org.catwalk.cli.report.ParsePrinter;
import org.catwalk.cli.report.Report;
import org.catwalk.cli.terminal.Meter;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.capability.Formulas;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Batch;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.SourceText;
import org.catwalk.text.Prose;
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
    private static final int FEWEST_TOGETHER = 16;
    private static final int MOST_READINGS_TOGETHER = 100;
    private static final int PATIENCE_MILLIS = 500;

    private final Terminal terminal;

    /** This has the file and line of each sentence that came from a file, by its index. */
    private final Map<Integer, String> places = new HashMap<>();

    private Status status = Status.SUCCESS;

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

    @CommandLine.Option(
            names = "--supertags",
            paramLabel = "PATH",
            description = "Parse a tagger's sentences: a line of JSON for each, with scored categories.")
    @Nullable
    String supertags;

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
        ParsePrinter printer = report.printer(request.file(), parser, terminal);
        List<Batch.Job> jobs = jobs(request.inputs(), parser);
        // A formula may be unreadable, and a long listing should not wait in memory, so those go one at a time.
        boolean together = jobs.size() >= FEWEST_TOGETHER
                && printer.most() <= MOST_READINGS_TOGETHER
                && jobs.stream().allMatch(job -> isPlain(job, parser));
        try (Meter meter = Meter.on(terminal)) {
            if (together) {
                parseTogether(jobs, parser, printer, meter);
            }
            for (int i = 0; !together && i < jobs.size() && !terminal.isClosed(); i++) {
                parseAlone(i, jobs.get(i), parser, printer, meter);
                meter.accept((i + 1.0) / jobs.size());
            }
        }
        return status.code();
    }

    private static boolean isPlain(Batch.Job job, Parser parser) {
        try {
            return parser.vocabulary().isPresent()
                    && Formulas.tokens(parser.algorithm(), job.words()).isEmpty();
        } catch (OptionException unreadable) {
            return false;
        }
    }

    private void parseTogether(List<Batch.Job> jobs, Parser parser, ParsePrinter printer, Meter meter) {
        record Printed(int index, Verdict verdict, String out, String err) {}
        new Batch(parser, () -> false)
                .run(
                        jobs,
                        (index, parse, budget) -> {
                            StringWriter out = new StringWriter();
                            StringWriter err = new StringWriter();
                            printer.print(
                                    index + 1,
                                    parse,
                                    budget,
                                    new Terminal(
                                            terminal.in(),
                                            new PrintWriter(out),
                                            new PrintWriter(err),
                                            terminal.columns()));
                            return new Printed(index, parse.verdict(), out.toString(), err.toString());
                        },
                        printed -> {
                            meter.wipe();
                            terminal.out().write(printed.out);
                            printed.err.lines().forEach(terminal::report);
                            status = status.and(Status.of(printed.verdict));
                            boolean wanted = !terminal.isClosed();
                            meter.accept((printed.index + 1.0) / jobs.size());
                            return wanted;
                        });
    }

    /** An input that cannot be read is an error, but costs the others nothing. */
    private void parseAlone(int index, Batch.Job job, Parser parser, ParsePrinter printer, Meter meter) {
        AtomicBoolean counting = new AtomicBoolean(true);
        try {
            Budget budget = parser.budget(() -> false);
            Parse parse = parser.parse(job.words(), job.tags(), budget, Trace.NONE, early -> announce(early, counting));
            counting.set(false);
            meter.wipe();
            printer.print(index + 1, parse, budget, terminal);
            status = status.and(Status.of(parse.verdict()));
        } catch (OptionException unreadable) {
            meter.wipe();
            terminal.complain(places.getOrDefault(index, "") + unreadable.getMessage());
            status = status.and(Status.BAD_INPUT);
        }
    }

    /** The verdict does not wait for a slow count. */
    private void announce(Parse early, AtomicBoolean counting) {
        if (report.format.name.equals("text")) {
            CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                    .execute(() -> {
                        if (counting.get()) {
                            terminal.complain(Prose.words(early.words()) + " is accepted; counting its readings…");
                        }
                    });
        }
    }

    private List<Batch.Job> jobs(List<String> sentences, Parser parser) throws IOException {
        if (supertags != null) {
            if (input != null || !sentences.isEmpty()) {
                throw new OptionException("--supertags takes the place of the sentences, so give no others");
            }
            return InputFiles.supertags(supertags, parser, terminal);
        }
        List<String> all = new ArrayList<>(sentences);
        if (input != null) {
            SourceText source = InputFiles.text(input, terminal);
            for (int line = 1; line <= source.lineCount(); line++) {
                String text = source.text(source.line(line));
                if (!Words.split(text).isEmpty()) {
                    places.put(all.size(), source.name() + ":" + line + ": ");
                    all.add(text);
                }
            }
        } else if (all.isEmpty()) {
            throw new OptionException("give a sentence to parse, or --input with a file of them");
        }
        return all.stream().map(Words::ofSentence).map(Batch.Job::of).toList();
    }
}
