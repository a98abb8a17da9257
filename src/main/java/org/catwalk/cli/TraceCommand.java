package org.catwalk.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.cli.option.DeclaredOptions;
import org.catwalk.cli.option.InputFiles;
import org.catwalk.cli.option.Loading;
import org.catwalk.cli.report.ParsePrinter;
import org.catwalk.cli.report.Report;
import org.catwalk.cli.terminal.Json;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Batch;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Prints the parser's steps, and then the readings.",
        abbreviateSynopsis = true,
        footer = {
            "  catwalk trace anbncn.pcg \"a a b b c c\"",
            "  catwalk trace english.pcg \"John sleeps\" --algorithm chart --failures"
        })
final class TraceCommand implements Callable<Integer> {
    private final Terminal terminal;
    private String sweep = "";

    @Mixin
    final DeclaredOptions options = DeclaredOptions.ofParsing();

    @Parameters(
            paramLabel = "FILE SENTENCE",
            hideParamSyntax = true,
            description = "The grammar, then a sentence in quotation marks.")
    List<String> arguments = new ArrayList<>();

    @CommandLine.Option(names = "--failures", description = "Also print the attempts that fail, and why.")
    boolean failures;

    @CommandLine.Option(
            names = "--inside",
            paramLabel = "STEP",
            description = "Also print the moves inside this step, such as a solver's.")
    int inside;

    @CommandLine.Option(
            names = "--supertags",
            paramLabel = "PATH",
            description = "In place of the sentence: one line of JSON from a tagger.")
    @Nullable
    String supertags;

    @Mixin
    final Report report = new Report();

    @CommandLine.Mixin
    final Loading loading = new Loading();

    TraceCommand(Terminal terminal) {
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
        Batch.Job job = job(request, parser);
        ParsePrinter printer = report.printer(request.file(), parser, terminal);
        boolean json = report.format.isJson();
        if (!json) {
            terminal.print(parser.algorithm().reason() + "\n");
        }
        Budget budget = parser.budget(terminal::isClosed);
        Parse parse = parser.parse(
                job.words(),
                job.tags(),
                budget,
                Trace.to(
                        step -> {
                            List<InnerStep> inner = step.number() == inside
                                    ? InnerSteps.opening(parser.algorithm(), step)
                                            .map(opened -> opened.innerSteps(step, budget))
                                            .orElse(List.of())
                                    : List.of();
                            if (json) {
                                printJson(step, inner);
                            } else {
                                printText(step, inner);
                            }
                        },
                        failures),
                early -> {});
        if (!json) {
            terminal.print("");
        }
        printer.print(1, parse, budget, terminal);
        return terminal.isClosed() ? 0 : Status.of(parse.verdict()).code();
    }

    private Batch.Job job(Loading.Request request, Parser parser) throws IOException {
        if (supertags == null) {
            return Batch.Job.of(Words.ofSentence(request.onlyInput()));
        }
        List<Batch.Job> jobs = InputFiles.supertags(supertags, parser, terminal);
        if (jobs.size() != 1 || !request.inputs().isEmpty()) {
            throw new OptionException(
                    "trace takes one sentence, so --supertags needs a file of one line and no other sentence");
        }
        return jobs.get(0);
    }

    private static List<Integer> numbers(List<Step> steps) {
        return steps.stream().map(Step::number).toList();
    }

    private void printJson(Step step, List<InnerStep> inner) {
        Explanation explanation = step.explanation();
        Map<String, @Nullable Object> json = Json.object();
        json.put("step", step.number());
        json.put("rule", explanation.rule());
        json.put("premises", numbers(step.grounds()));
        json.put("conclusion", step.text());
        step.paper().ifPresent(paper -> json.put("paper", paper));
        json.put("fate", step.fate().name().toLowerCase(Locale.ROOT));
        if (step.place() instanceof Place.Cell cell) {
            json.put("from", cell.from());
            json.put("to", cell.to());
        }
        if (!explanation.substitution().isEmpty()) {
            json.put("substitution", explanation.substitution());
        }
        if (!step.sweep().isEmpty()) {
            json.put("sweep", step.sweep());
        }
        step.scores().ifPresent(scores -> {
            json.put("insideScore", Scored.decimal(scores.inside()));
            json.put("outsideScore", Scored.decimal(scores.outside()));
        });
        json.put("adds", numbers(step.added()));
        json.put("explanation", explanation.sentence().toString());
        if (!inner.isEmpty()) {
            json.put("inside", inner.stream().map(TraceCommand::json).toList());
        }
        Json.print(json, terminal);
    }

    private static Map<String, @Nullable Object> json(InnerStep move) {
        Map<String, @Nullable Object> json = Json.object();
        json.put("rule", move.rule());
        json.put("explanation", move.sentence().toString());
        json.put("before", move.before().toString());
        json.put("after", move.after().toString());
        return json;
    }

    private void printText(Step step, List<InnerStep> inner) {
        if (!step.sweep().equals(sweep)) {
            sweep = step.sweep();
            terminal.print("\n" + sweep + "\n");
        }
        Explanation explanation = step.explanation();
        String rule = numbers(step.grounds()).stream()
                .map(number -> " " + number)
                .collect(Collectors.joining("", explanation.rule(), ""));
        String scores = step.scores()
                .map(both -> "inside " + Scored.decimal(both.inside()) + ", outside " + Scored.decimal(both.outside()))
                .orElse("");
        String notes = Stream.of(explanation.substitution(), step.remark(), scores)
                .filter(note -> !note.isEmpty())
                .map(note -> "   [" + note + "]")
                .collect(Collectors.joining());
        terminal.print(String.format(Locale.ROOT, "%4d  %-22s %s%s", step.number(), rule, step.text(), notes));
        step.paper().ifPresent(paper -> terminal.print("        In the paper: " + paper));
        terminal.print("        " + explanation.sentence());
        for (InnerStep move : inner) {
            terminal.print("          " + move.rule() + ": " + move.sentence());
            if (!move.before().parts().isEmpty()) {
                terminal.print("              " + move.before() + "\n            → " + move.after());
            }
        }
    }
}
