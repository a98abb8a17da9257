package org.catwalk.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.catwalk.analysis.Repair;
import org.catwalk.analysis.Repairs;
import org.catwalk.analysis.Suite;
import org.catwalk.deduction.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.FileException;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Says why a sentence is rejected, and offers repairs.",
        abbreviateSynopsis = true,
        footer = "  catwalk explain english.pcg \"John snores\"")
final class ExplainCommand implements Callable<Integer> {
    private static final String USUAL_SECONDS = "10";

    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE SENTENCE",
            hideParamSyntax = true,
            description = "The grammar, then a sentence in quotation marks.")
    List<String> arguments = new ArrayList<>();

    @Mixin
    final DeclaredOptions options = DeclaredOptions.ofParsing();

    @Mixin
    final Report report = new Report();

    @Mixin
    final Loading loading = new Loading();

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileException {
        Loading.Request request = loading.request(arguments, options.given());
        GrammarFile read = request.file();
        Optional<Grammar> grammar = read.grammar(terminal);
        if (grammar.isEmpty()) {
            return Status.BAD_INPUT.code();
        }
        Parser parser = new Parser(grammar.get(), options.given());
        BiConsumer<Parse, Budget> printer = report.printer(grammar.get().formalism(), terminal);
        Budget budget = parser.budget(() -> false);
        Parse parse = parser.parse(Words.ofSentence(request.onlyInput()), budget, Trace.NONE);
        Path path = Suite.beside(read.path());
        Suite suite = Files.exists(path) ? Suite.read(TextFile.read(path).source()) : Suite.EMPTY;
        Settings patience =
                Settings.DEFAULT.with(Option.TIMEOUT.name(), USUAL_SECONDS).overriddenBy(parser.settings());
        if (report.format.isJson()) {
            Map<String, @Nullable Object> json = report.json(parse, budget);
            json.put(
                    "fragments",
                    parse.diagnosis().apply(() -> false).fragments().stream()
                            .map(ExplainCommand::json)
                            .toList());
            json.put("reason", parse.reason());
            json.put(
                    "repairs",
                    Repairs.of(parse, read.source(), suite, patience.budget(() -> false)).stream()
                            .map(ExplainCommand::json)
                            .toList());
            Json.print(json, terminal);
        } else {
            printer.accept(parse, budget);
            List<Repair> repairs = Repairs.of(parse, read.source(), suite, patience.budget(() -> false));
            repairs.forEach(repair ->
                    terminal.print(repair.describe() + "\n" + repair.add().indent(4)));
            if (repairs.isEmpty() && parse.verdict() == Verdict.REJECTED) {
                terminal.print("No change to one word's entry was found that mends this.");
            }
        }
        return Status.of(parse.verdict()).code();
    }

    private static Map<String, @Nullable Object> json(Fragment fragment) {
        Map<String, @Nullable Object> json = Json.object();
        json.put("from", fragment.from());
        json.put("to", fragment.to());
        json.put("category", fragment.categories().get(0));
        json.put("categories", fragment.categories());
        return json;
    }

    private static Map<String, @Nullable Object> json(Repair repair) {
        Map<String, @Nullable Object> json = Json.object();
        json.put("word", repair.word());
        json.put("add", repair.add());
        repair.replaces().ifPresent(line -> json.put("replaces", line));
        json.put("mends", repair.mended());
        json.put("breaks", repair.broken());
        return json;
    }
}
