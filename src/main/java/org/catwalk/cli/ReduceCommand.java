package org.catwalk.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.catwalk.cli.option.Format;
import org.catwalk.cli.option.MeaningInputs;
import org.catwalk.cli.terminal.Json;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.lambda.reduction.Exercise;
import org.catwalk.lambda.reduction.Reduction;
import org.catwalk.lambda.reduction.Step;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.FileException;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Reduces each reading's meaning a step at a time, or judges a student's next step.",
        abbreviateSynopsis = true,
        footer = {
            "  catwalk reduce farm.lambek \"every dog barks\"",
            "  catwalk reduce --formula \"(\\y x. see(x, y))(x, bob)\"",
            "  catwalk reduce --formula \"(\\x. dog(x))(rex)\" --answer \"dog(rex)\""
        })
final class ReduceCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE SENTENCE",
            hideParamSyntax = true,
            description = "The grammar, then a sentence in quotation marks.")
    List<String> arguments = new ArrayList<>();

    @Mixin
    final MeaningInputs inputs = new MeaningInputs();

    @CommandLine.Option(
            names = "--answer",
            paramLabel = "TERM",
            description = "With --formula, judge this as the next step.")
    @Nullable
    String answer;

    @CommandLine.Option(
            names = "--max-readings",
            paramLabel = "N",
            description = "Reduce at most this many readings (default 20).")
    int maxReadings = 20;

    @Mixin
    final Format format = new Format();

    ReduceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws FileException {
        boolean json = format.isJson();
        if (answer != null && !inputs.formula) {
            throw new OptionException("--answer needs --formula and the term that it answers");
        }
        if (maxReadings < 0) {
            throw new OptionException("--max-readings needs a whole number from 0 up, not '" + maxReadings + "'");
        }
        Optional<MeaningInputs.Given> read = inputs.read(arguments, "reduce", true, terminal);
        if (read.isEmpty()) {
            return Status.BAD_INPUT.code();
        }
        MeaningInputs.Given given = read.get();
        if (given.parser().isPresent()) {
            return readings(given.parser().get(), given, json).code();
        }
        Term term = MeaningInputs.term(given.onlyInput());
        Set<String> pointwise = given.logic().pointwise();
        return (answer == null
                        ? print(Reduction.of(term, pointwise, given.budget()), json)
                        : judge(new Exercise(term, pointwise).judge(answer, given.budget()), json))
                .code();
    }

    private Status readings(Parser parser, MeaningInputs.Given given, boolean json) {
        Budget budget = given.budget();
        Parse parse = parser.parse(Words.ofSentence(given.onlyInput()), budget, Trace.NONE);
        List<Meaning> meanings = new ArrayList<>();
        int most = given.settings().best().orElse(maxReadings);
        Optional<String> cut = parse.list(
                Math.max(1, most), budget, reading -> Meaningful.of(reading).ifPresent(meanings::add));
        cut.ifPresent(limit -> terminal.complain("the listing stopped: " + limit));
        if (meanings.isEmpty()) {
            terminal.complain("there is nothing to reduce. "
                    + (parse.verdict() == Verdict.ACCEPTED && cut.isEmpty()
                            ? "The grammar gives no meanings."
                            : parse.reason()));
            return parse.verdict() == Verdict.UNDECIDED || cut.isPresent() ? Status.UNDECIDED : Status.FAILURE;
        }
        Status status = cut.isPresent() ? Status.UNDECIDED : Status.SUCCESS;
        for (int i = 0; i < Math.min(most, meanings.size()); i++) {
            if (!json) {
                terminal.print((i == 0 ? "" : "\n") + "Reading " + (i + 1));
            }
            Meaning meaning = meanings.get(i);
            status = status.and(
                    print(Reduction.of(meaning.start(), meaning.logic().pointwise(), budget), json));
        }
        if (!json && parse.count().exceeds(BigInteger.valueOf(most))) {
            terminal.print("\nThe sentence has " + parse.tally() + "; --max-readings lists more.");
        }
        return status;
    }

    private Status print(Reduction reduction, boolean json) {
        if (json) {
            Map<String, @Nullable Object> object = Json.object();
            object.put("start", TermPrinter.named(reduction.start()));
            object.put(
                    "formula", reduction.normalForm().map(TermPrinter::formula).orElse(null));
            object.put(
                    "steps", reduction.steps().stream().map(ReduceCommand::json).toList());
            reduction.limit().ifPresent(limit -> object.put("limit", limit));
            Json.print(object, terminal);
        } else {
            terminal.print("     " + TermPrinter.named(reduction.start()));
            for (Step step : reduction.steps()) {
                terminal.print("       " + step.explanation());
                terminal.print("  →" + step.rule().sign() + " " + TermPrinter.named(step.after()));
            }
            terminal.print(reduction
                    .limit()
                    .map(limit -> "Undecided: " + limit + ".")
                    .orElse("This is the normal form, after "
                            + Words.count(reduction.steps().size(), "step") + "."));
        }
        return reduction.limit().isPresent() ? Status.UNDECIDED : Status.SUCCESS;
    }

    private static Map<String, @Nullable Object> json(Step step) {
        Map<String, @Nullable Object> object = Json.object();
        object.put("rule", step.rule().keyword());
        object.put("term", TermPrinter.named(step.after()));
        return object;
    }

    private Status judge(Exercise.Judgement judgement, boolean json) {
        if (json) {
            Map<String, @Nullable Object> object = Json.object();
            object.put("verdict", judgement.verdict().keyword());
            object.put("reason", judgement.reason());
            Json.print(object, terminal);
        } else {
            terminal.print(judgement.verdict().keyword() + ": " + judgement.reason());
        }
        return judgement.next().isPresent() ? Status.SUCCESS : Status.FAILURE;
    }
}
