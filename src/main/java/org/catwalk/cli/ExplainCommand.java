package org.catwalk.cli;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.catwalk.analysis.Suite;
import org.catwalk.analysis.advice.Adviser;
import org.catwalk.analysis.advice.Counsel;
import org.catwalk.analysis.advice.Question;
import org.catwalk.cli.option.DeclaredOptions;
import org.catwalk.cli.option.GrammarFile;
import org.catwalk.cli.option.InputFiles;
import org.catwalk.cli.option.Loading;
import org.catwalk.cli.report.AdviceReport;
import org.catwalk.cli.report.GoldReport;
import org.catwalk.cli.report.ParsePrinter;
import org.catwalk.cli.report.Report;
import org.catwalk.cli.terminal.Json;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Says why a sentence is rejected or accepted, and what to change.",
        abbreviateSynopsis = true,
        footer = {
            "  catwalk explain english.pcg \"John snores\"",
            "  catwalk explain english.pcg \"John sleeps Mary\" --unwanted",
            "  catwalk explain english.cdg --gold test.conllu --tree 7"
        })
final class ExplainCommand implements Callable<Integer> {
    private static final String USUAL_SECONDS = "10";

    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE SENTENCE",
            hideParamSyntax = true,
            description = "The grammar, then a sentence in quotation marks.")
    List<String> arguments = new ArrayList<>();

    @CommandLine.Option(names = "--unwanted", description = "The sentence is accepted, but should be rejected.")
    boolean unwanted;

    @CommandLine.Option(
            names = "--reading",
            paramLabel = "N",
            description = "With --unwanted: only this reading should go.")
    @Nullable
    BigInteger reading;

    @CommandLine.Option(
            names = "--gold",
            paramLabel = "BANK",
            description = "In place of a sentence: say why this treebank's trees are not the best readings.")
    @Nullable
    String gold;

    @CommandLine.Option(names = "--tree", paramLabel = "N", description = "With --gold: only this tree.")
    @Nullable
    Integer tree;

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
        Question.Wish wish = wish();
        Loading.Request request = loading.request(arguments, options.given());
        GrammarFile file = request.file();
        Optional<Grammar> grammar = file.grammar(terminal);
        if (grammar.isEmpty()) {
            return Status.BAD_INPUT.code();
        }
        if (gold != null) {
            if (unwanted || !request.inputs().isEmpty()) {
                throw new OptionException(
                        "--gold takes its sentences from the bank, so it goes with no sentence and no --unwanted");
            }
            return new GoldReport(file, report, terminal)
                    .explain(
                            grammar.get(),
                            options.given(),
                            InputFiles.bank(gold, terminal),
                            tree == null ? OptionalInt.empty() : OptionalInt.of(tree))
                    .code();
        }
        if (tree != null) {
            throw new OptionException("--tree picks a tree of a bank, so it needs --gold");
        }
        Parser parser = new Parser(grammar.get(), options.given());
        ParsePrinter printer = report.printer(file, parser, terminal);
        boolean json = report.format.isJson();
        Budget budget = parser.budget(() -> false);
        Parse parse = parser.parse(Words.ofSentence(request.onlyInput()), budget, Trace.NONE);
        Map<String, @Nullable Object> fields = json ? printer.json(parse, budget) : Map.of();
        Question question = new Question(parse, wish, file.source(), file.reader(), suite(file));
        Settings patience =
                Settings.DEFAULT.with(Option.TIMEOUT.name(), USUAL_SECONDS).overriddenBy(parser.settings());
        Counsel counsel = Adviser.advise(question, patience.budget(() -> false), partial -> {});
        AdviceReport answer = new AdviceReport(question, counsel, loading.arguments());
        if (json) {
            answer.addTo(fields);
            Json.print(fields, terminal);
        } else if (unwanted || parse.verdict() == Verdict.REJECTED) {
            print(answer);
        } else {
            printer.print(1, parse, parser.budget(() -> false), terminal);
        }
        return Status.of(parse.verdict()).code();
    }

    private Question.Wish wish() {
        if (reading == null) {
            return unwanted ? new Question.Wish.Rejected() : new Question.Wish.Accepted();
        }
        if (!unwanted) {
            throw new OptionException("--reading names the reading that should go, so it needs --unwanted");
        }
        return new Question.Wish.Without(reading.subtract(BigInteger.ONE));
    }

    /** Advice must not fail because its evidence does, so a suite that cannot be read is left out. */
    private Suite suite(GrammarFile grammar) {
        Path path = Suite.beside(grammar.path());
        if (grammar.files().isEmpty() || !Files.exists(path)) {
            return Suite.EMPTY;
        }
        String fault;
        try {
            SourceText source = TextFile.read(path).source();
            Suite suite = Suite.read(source);
            Optional<Diagnostic> error =
                    suite.diagnostics().stream().filter(Diagnostic::isError).findFirst();
            if (error.isEmpty()) {
                return suite;
            }
            fault = error.get().headline(source);
        } catch (FileException e) {
            fault = e.getMessage();
        }
        terminal.complain("warning: the advice ignores the suite, because of this: " + fault);
        return Suite.EMPTY;
    }

    private void print(AdviceReport answer) {
        Parse parse = answer.question().parse();
        Counsel counsel = answer.counsel();
        ParsePrinter.heading(parse, terminal);
        terminal.print("\n" + counsel.reason());
        parse.details(() -> false).stream()
                .filter(line -> !line.toString().equals(counsel.reason().toString()))
                .forEach(line -> terminal.print("  " + line));
        terminal.print("");
        boolean searched = parse.verdict() == (unwanted ? Verdict.ACCEPTED : Verdict.REJECTED);
        if (searched && counsel.advice().isEmpty() && counsel.state() == Counsel.State.FINISHED) {
            terminal.print("No advice: undoing one of the usual slips does not give the verdict that you expect.");
        }
        answer.printAdvice(terminal);
    }
}
