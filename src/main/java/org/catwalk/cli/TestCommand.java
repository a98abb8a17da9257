package org.catwalk.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.catwalk.analysis.Claim;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.ModelSource;
import org.catwalk.analysis.Suite;
import org.catwalk.analysis.SuiteLine;
import org.catwalk.cli.option.DeclaredOptions;
import org.catwalk.cli.option.Format;
import org.catwalk.cli.option.GrammarFile;
import org.catwalk.cli.option.Loading;
import org.catwalk.cli.report.MarkSheet;
import org.catwalk.cli.terminal.Json;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Runs each grammar's suite: the .sentences file beside it.",
        abbreviateSynopsis = true,
        footer = {
            "  catwalk test english.pcg",
            "  catwalk test *.pcg --algorithm chart --timeout 5",
            "  catwalk test --suite task.sentences submissions/*.pcg --format csv"
        })
final class TestCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final DeclaredOptions options = DeclaredOptions.ofParsing();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The grammars.")
    List<String> files = new ArrayList<>();

    @Mixin
    final Format format = new Format();

    @CommandLine.Option(
            names = "--suite",
            paramLabel = "PATH",
            description = "Mark all the grammars against this one suite, a row each. --format may then be csv,"
                    + " or csv2 with semicolons, for a spreadsheet that writes decimal commas.")
    @Nullable
    String task;

    private record Line(int number, SuiteLine line, Expectation.Outcome outcome) {
        String sentence() {
            return line instanceof Claim ? line.toString() : String.join(" ", line.words());
        }

        String status() {
            return outcome.status().name().toLowerCase(Locale.ROOT);
        }
    }

    @CommandLine.Mixin
    final Loading loading = new Loading();

    TestCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileException {
        if (task != null) {
            return mark(GrammarFile.pathOf(task)).code();
        }
        Status status = Status.SUCCESS;
        for (String name : files) {
            try {
                status = status.and(test(loading.read(name)));
            } catch (FileException | OptionException e) {
                terminal.complain(String.valueOf(e.getMessage()));
                status = Status.BAD_INPUT;
            }
        }
        return status.code();
    }

    private Status mark(Path path) throws FileException {
        TextFile text = TextFile.read(path);
        String form = format.among(List.of(new Named("csv", ""), new Named("csv2", "")));
        Suite suite = Suite.read(text.source());
        GrammarFile.report(diagnosticsOf(text, suite), text.source(), terminal);
        if (!suite.diagnostics().isEmpty()) {
            return Status.BAD_INPUT;
        }
        if (suite.lines().isEmpty()) {
            throw new OptionException(text.source().name() + " has no sentences to mark against");
        }
        MarkSheet sheet = new MarkSheet(suite, path, options.given(), loading);
        Status status = files.stream().map(sheet::mark).reduce(Status.SUCCESS, Status::and);
        sheet.print(form, terminal);
        return status;
    }

    private Status test(GrammarFile file) throws FileException {
        boolean json = format.isJson();
        Optional<Grammar> grammar = file.grammar(terminal);
        if (grammar.isEmpty()) {
            return Status.BAD_INPUT;
        }
        Path path = Suite.beside(file.path());
        if (!Files.exists(path)) {
            throw new FileException(file.source().name(), "it has no suite; write its sentences in " + path);
        }
        TextFile text = TextFile.read(path);
        Suite suite = Suite.read(text.source());
        List<Diagnostic> diagnostics = new ArrayList<>(diagnosticsOf(text, suite));
        List<Line> lines = run(suite, text.source(), grammar.get(), ModelSource.beside(file.path(), path), diagnostics);
        if (lines.isEmpty() && diagnostics.stream().noneMatch(Diagnostic::isError)) {
            diagnostics.add(Diagnostic.warning(new Span(0, 0), "this suite has no sentences"));
        }
        GrammarFile.report(diagnostics, text.source(), terminal);
        if (json) {
            Json.print(json(file, path, lines), terminal);
        } else {
            print(file, path, lines);
        }
        Status read = diagnostics.stream().anyMatch(Diagnostic::isError) ? Status.BAD_INPUT : Status.SUCCESS;
        return lines.stream().map(line -> Status.of(line.outcome.status())).reduce(read, Status::and);
    }

    private static List<Diagnostic> diagnosticsOf(TextFile text, Suite suite) {
        return Stream.of(text.warnings(), suite.diagnostics(), suite.contradictions(text.source()))
                .flatMap(List::stream)
                .toList();
    }

    private List<Line> run(
            Suite suite, SourceText source, Grammar grammar, ModelSource models, List<Diagnostic> diagnostics) {
        Settings given = options.given();
        given.check(grammar.formalism());
        List<Line> lines = new ArrayList<>();
        Set<String> refused = new HashSet<>();
        for (SuiteLine line : suite.lines()) {
            try {
                Expectation.Outcome outcome = line.check(grammar, given, models, () -> false);
                lines.add(new Line(source.lineOf(line.source().start()), line, outcome));
                if (outcome.status() == Expectation.Status.PASSED
                        && !outcome.reason().isEmpty()) {
                    diagnostics.add(
                            Diagnostic.warning(line.source(), outcome.reason().replaceFirst("\\.$", "")));
                }
            } catch (OptionException e) {
                if (refused.add(e.getMessage())) {
                    diagnostics.add(Diagnostic.error(line.source(), "for this sentence, " + e.getMessage()));
                }
            }
        }
        return lines;
    }

    private static long count(List<Line> lines, Expectation.Status status) {
        return lines.stream().filter(line -> line.outcome.status() == status).count();
    }

    private void print(GrammarFile file, Path suite, List<Line> lines) {
        for (Line line : lines) {
            if (line.outcome.status() != Expectation.Status.PASSED) {
                terminal.print(suite + ":" + line.number + ": " + line.status() + ": "
                        + (line.sentence().isEmpty() ? Words.EMPTY : line.sentence()) + ": " + line.outcome.reason());
            }
        }
        long undecided = count(lines, Expectation.Status.UNDECIDED);
        terminal.print(file.source().name() + ": " + count(lines, Expectation.Status.PASSED) + " of " + lines.size()
                + " passed" + (undecided == 0 ? "" : ", " + undecided + " undecided"));
    }

    private static Map<String, @Nullable Object> json(GrammarFile file, Path suite, List<Line> lines) {
        Map<String, @Nullable Object> json = Json.object();
        json.put("file", file.source().name());
        json.put("suite", suite.toString());
        for (Expectation.Status status : Expectation.Status.values()) {
            json.put(status.name().toLowerCase(Locale.ROOT), count(lines, status));
        }
        json.put("sentences", lines.stream().map(TestCommand::json).toList());
        return json;
    }

    private static Map<String, @Nullable Object> json(Line line) {
        Map<String, @Nullable Object> json = Json.object();
        json.put("line", line.number);
        json.put("sentence", line.sentence());
        json.put("status", line.status());
        if (!line.outcome.reason().isEmpty()) {
            json.put("reason", line.outcome.reason());
        }
        return json;
    }
}
