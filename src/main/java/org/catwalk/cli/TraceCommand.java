package org.catwalk.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.deduction.Explanation;
import org.catwalk.deduction.Place;
import org.catwalk.deduction.Step;
import org.catwalk.deduction.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.capability.InnerStep;
import org.catwalk.grammar.capability.InnerSteps;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.source.FileException;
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

    @Mixin
    final Report report = new Report();

    @CommandLine.Mixin
    final Loading loading = new Loading();

    TraceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileException {
        Loading.Request request = loading.request(arguments, options.given());
        Optional<Grammar> grammar = request.file().grammar(terminal);
        if (grammar.isEmpty()) {
            return Status.BAD_INPUT.code();
        }
        List<String> words = Words.ofSentence(request.onlyInput());
        Parser parser = new Parser(grammar.get(), options.given());
        BiConsumer<Parse, Budget> printer = report.printer(grammar.get().formalism(), terminal);
        boolean json = report.format.isJson();
        if (!json) {
            terminal.print(parser.algorithm().reason() + "\n");
        }
        Budget budget = parser.budget(terminal::isClosed);
        Parse parse = parser.parse(
                words,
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
                        failures));
        if (!json) {
            terminal.print("");
        }
        printer.accept(parse, budget);
        return terminal.isClosed() ? 0 : Status.of(parse.verdict()).code();
    }

    private static List<Integer> numbers(List<Step> steps) {
        return steps.stream().map(Step::number).toList();
    }

    private void printJson(Step step, List<InnerStep> inner) {
        Explanation account = step.explanation();
        Map<String, @Nullable Object> json = Json.object();
        json.put("step", step.number());
        json.put("rule", account.rule());
        json.put("premises", numbers(step.grounds()));
        json.put("conclusion", step.text());
        json.put("fate", step.fate().name().toLowerCase(Locale.ROOT));
        if (step.place() instanceof Place.Cell cell) {
            json.put("from", cell.from());
            json.put("to", cell.to());
        }
        if (!account.substitution().isEmpty()) {
            json.put("substitution", account.substitution());
        }
        if (!step.sweep().isEmpty()) {
            json.put("sweep", step.sweep());
        }
        json.put("adds", numbers(step.added()));
        json.put("explanation", account.sentence().toString());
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
        Explanation account = step.explanation();
        String rule = numbers(step.grounds()).stream()
                .map(number -> " " + number)
                .collect(Collectors.joining("", account.rule(), ""));
        String notes = Stream.of(account.substitution(), step.remark())
                .filter(note -> !note.isEmpty())
                .map(note -> "   [" + note + "]")
                .collect(Collectors.joining());
        terminal.print(String.format(Locale.ROOT, "%4d  %-22s %s%s", step.number(), rule, step.text(), notes));
        terminal.print("        " + account.sentence());
        for (InnerStep move : inner) {
            terminal.print("          " + move.rule() + ": " + move.sentence());
            if (!move.before().parts().isEmpty()) {
                terminal.print("              " + move.before() + "\n            → " + move.after());
            }
        }
    }
}
