package org.catwalk.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.catwalk.analysis.bank.Bank;
import org.catwalk.analysis.bank.Survey;
import org.catwalk.cli.option.Format;
import org.catwalk.cli.option.GrammarFile;
import org.catwalk.cli.option.InputFiles;
import org.catwalk.cli.option.Loading;
import org.catwalk.cli.report.BankReport;
import org.catwalk.cli.terminal.Json;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.figure.drawing.TextGrid;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.capability.Overview;
import org.catwalk.lesson.Lesson;
import org.catwalk.limit.Budget;
import org.catwalk.semantics.model.Model;
import org.catwalk.semantics.model.ModelReader;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.FileException;
import org.catwalk.source.Fix;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.catwalk.source.Token;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Prints the errors and warnings of grammars, models and lessons, and what a treebank holds.",
        footer = {"  catwalk check english.pcg dutch.pcg", "  catwalk check --classify coordination.pcg"})
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The grammars, models, lessons or treebanks.")
    List<String> files = new ArrayList<>();

    @CommandLine.Option(names = "--classify", description = "List each entry with its class, such as linear.")
    boolean classify;

    @Mixin
    final Format format = new Format();

    @CommandLine.Mixin
    final Loading loading = new Loading();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        boolean json = format.isJson();
        Status status = Status.SUCCESS;
        for (String name : files) {
            try {
                if (Lesson.isLesson(name)) {
                    describe(name, Lesson.read(GrammarFile.pathOf(name)), json);
                    continue;
                }
                if (Bank.isBank(name)) {
                    Bank bank = InputFiles.bank(name, terminal);
                    describe(new BankReport(bank, Survey.of(bank, Budget.unlimited())), json);
                    continue;
                }
                if (Model.isModel(name)) {
                    status = status.and(checkModel(name, json));
                    continue;
                }
                GrammarFile file = loading.read(name);
                if (json) {
                    Json.print(json(file), terminal);
                } else {
                    file.grammar(terminal).ifPresent(grammar -> describe(file, grammar));
                }
                status = status.and(file.loaded().grammar().isPresent() ? Status.SUCCESS : Status.BAD_INPUT);
            } catch (FileException e) {
                terminal.complain(e.getMessage());
                status = Status.BAD_INPUT;
            }
        }
        return status.code();
    }

    private Status checkModel(String name, boolean json) throws FileException {
        TextFile file = TextFile.read(GrammarFile.pathOf(name));
        ModelReader.Read read = ModelReader.read(file.source(), Token.IGNORED);
        List<Diagnostic> diagnostics = Stream.concat(file.warnings().stream(), read.diagnostics().stream())
                .toList();
        if (json) {
            Map<String, @Nullable Object> object = json(file.source(), !read.hasErrors(), diagnostics);
            object.put("kind", "model");
            Json.print(object, terminal);
        } else {
            GrammarFile.report(diagnostics, file.source(), terminal);
            if (!read.hasErrors()) {
                terminal.print(name + ": model · "
                        + Words.count(read.model().individuals().size(), "individual") + " · "
                        + Words.count(read.model().values().size(), "name") + " · " + warnings(diagnostics));
            }
        }
        return read.hasErrors() ? Status.BAD_INPUT : Status.SUCCESS;
    }

    private static String warnings(List<Diagnostic> warnings) {
        return warnings.isEmpty() ? "no problems" : Words.count(warnings.size(), "warning");
    }

    private static Map<String, @Nullable Object> json(SourceText source, boolean ok, List<Diagnostic> diagnostics) {
        Map<String, @Nullable Object> json = Json.object();
        json.put("file", source.name());
        json.put("ok", ok);
        json.put(
                "diagnostics",
                diagnostics.stream().map(fault -> json(fault, source)).toList());
        return json;
    }

    private void describe(BankReport report, boolean json) {
        if (json) {
            Json.print(report.json(), terminal);
        } else {
            report.print(terminal);
        }
    }

    private void describe(String name, Lesson lesson, boolean json) {
        if (json) {
            Map<String, @Nullable Object> object = Json.object();
            object.put("file", name);
            object.put("ok", true);
            object.put("diagnostics", List.of());
            object.put("kind", "lesson");
            Json.print(object, terminal);
        } else {
            terminal.print(name + ": lesson · " + Words.count(lesson.pages().size(), "page") + " · no problems");
        }
    }

    private void describe(GrammarFile file, Grammar grammar) {

        terminal.print(
                file.source().name() + ": " + grammar.summary(grammar.entries().size()) + " · "
                        + warnings(file.loaded().diagnostics()));
        classification(grammar).forEach(line -> terminal.print(file.source().name() + ": " + line));
        if (classify) {
            terminal.print(TextGrid.table(grammar.entries().stream()
                    .map(entry -> List.of(
                            "  line " + file.source().lineOf(entry.source().start()),
                            Words.join(entry.words()) + " :: " + entry.category(),
                            entry.classification()))
                    .toList()));
        }
    }

    private Map<String, @Nullable Object> json(GrammarFile file) {
        SourceText source = file.source();
        Map<String, @Nullable Object> json =
                json(source, file.loaded().grammar().isPresent(), file.loaded().diagnostics());
        file.loaded().grammar().ifPresent(grammar -> {
            json.put("kind", grammar.kind());
            json.put("classification", classification(grammar));
            if (classify) {
                json.put(
                        "entries",
                        grammar.entries().stream()
                                .map(entry -> json(entry, source))
                                .toList());
            }
        });
        return json;
    }

    private static Map<String, @Nullable Object> json(Diagnostic diagnostic, SourceText source) {
        Map<String, @Nullable Object> json = Json.place(diagnostic.span().start(), source);
        json.put("severity", diagnostic.isError() ? "error" : "warning");
        json.put("message", diagnostic.message());
        if (!diagnostic.fixes().isEmpty()) {
            json.put(
                    "fixes",
                    diagnostic.fixes().stream().map(fix -> json(fix, source)).toList());
        }
        return json;
    }

    private static Map<String, @Nullable Object> json(Fix fix, SourceText source) {
        Map<String, @Nullable Object> json = Json.object();
        json.put("text", fix.title());
        json.put("edits", Json.edits(fix.edits(), source));
        return json;
    }

    private static Map<String, @Nullable Object> json(LexicalEntry entry, SourceText source) {
        Map<String, @Nullable Object> json = Json.object();
        json.put("line", source.lineOf(entry.source().start()));
        json.put("word", Words.join(entry.words()));
        json.put("category", entry.category());
        json.put("class", entry.classification());
        return json;
    }

    private static List<String> classification(Grammar grammar) {
        return grammar.as(Overview.Source.class)
                .map(Overview.Source::classification)
                .orElse(List.of());
    }
}
