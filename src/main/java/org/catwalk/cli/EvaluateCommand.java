package org.catwalk.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.analysis.bank.Bank;
import org.catwalk.analysis.bank.Evaluation;
import org.catwalk.cli.option.DeclaredOptions;
import org.catwalk.cli.option.Format;
import org.catwalk.cli.option.GrammarFile;
import org.catwalk.cli.option.InputFiles;
import org.catwalk.cli.option.Loading;
import org.catwalk.cli.terminal.Json;
import org.catwalk.cli.terminal.Meter;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.figure.drawing.TextGrid;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Batch;
import org.catwalk.parsing.Parser;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Scores a grammar's best readings against a treebank.",
            "With a bank alone, tests on every tenth tree a grammar that is extracted from the rest."
        },
        abbreviateSynopsis = true,
        footer = {"  catwalk evaluate english.cdg test.conllu", "  catwalk evaluate flights.auto.gz --max-length 20"})
final class EvaluateCommand implements Callable<Integer> {
    private static final int MOST_ERRORS = 10;

    private final Terminal terminal;

    @Parameters(
            arity = "1..2",
            paramLabel = "[GRAMMAR] BANK",
            hideParamSyntax = true,
            description = "A .cdg grammar and a CoNLL-U file, or a .ccg grammar and a CCG bank.")
    List<String> names = new ArrayList<>();

    @CommandLine.Option(names = "--max-length", paramLabel = "N", description = "Leave out sentences of more words.")
    int maxLength = Integer.MAX_VALUE;

    @CommandLine.Option(
            names = "--supertags",
            paramLabel = "PATH",
            description = "A tagger's categories: a line of JSON for each tree.")
    @Nullable
    String supertags;

    @Mixin
    final DeclaredOptions options = DeclaredOptions.ofParsing();

    @Mixin
    final Format format = new Format();

    EvaluateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        boolean json = format.isJson();
        boolean alone = names.size() == 1;
        if (maxLength < 1) {
            throw new OptionException("--max-length needs a whole number from 1 up, not '" + maxLength + "'");
        }
        if (Formalisms.find(names.get(names.size() - 1)).isPresent()) {
            throw new OptionException("give a treebank last, after the grammar");
        }
        Bank bank = InputFiles.bank(names.get(names.size() - 1), terminal);
        Optional<Grammar> grammar =
                alone ? extracted(bank) : new Loading().read(names.get(0)).grammar(terminal);
        if (grammar.isEmpty()) {
            return Status.BAD_INPUT.code();
        }
        bank.requireGrammarOf(grammar.get().formalism());
        Parser parser = Evaluation.parser(grammar.get(), options.given());
        List<Batch.Job> jobs = jobs(bank, parser);
        List<Integer> tested = IntStream.range(0, jobs.size())
                .filter(i -> (!alone || Evaluation.isHeldOut(i))
                        && jobs.get(i).words().size() <= maxLength)
                .boxed()
                .toList();
        Evaluation evaluation = new Evaluation();
        long start = System.nanoTime();
        try (Meter meter = Meter.on(terminal)) {
            Evaluation.run(
                    parser,
                    tested.stream().map(bank.trees()::get).toList(),
                    tested.stream().map(jobs::get).toList(),
                    () -> false,
                    outcome -> {
                        evaluation.add(outcome);
                        meter.accept((outcome.index() + 1.0) / tested.size());
                    });
        }
        boolean headed = bank.trees().get(0).labels().get(0).head().isPresent();
        if (json) {
            Json.print(json(evaluation.score(), headed), terminal);
        } else {
            print(evaluation.score(), headed, (System.nanoTime() - start) / 1e9);
        }
        return Status.SUCCESS.code();
    }

    private Optional<Grammar> extracted(Bank bank) {
        List<GoldTree> rest = IntStream.range(0, bank.trees().size())
                .filter(i -> !Evaluation.isHeldOut(i))
                .mapToObj(bank.trees()::get)
                .toList();
        if (rest.size() == bank.trees().size()) {
            throw new OptionException("a bank alone is tested on every tenth tree, and this has only " + rest.size()
                    + "; give a grammar before it");
        }
        String text;
        try (Meter meter = Meter.on(terminal)) {
            text = bank.banking()
                    .extract(rest, Settings.DEFAULT.with(Banking.WEIGHTS.name(), "true"), Budget.unlimited(), meter)
                    .grammar();
        }
        SourceText source = new SourceText("the extracted grammar", text);
        Loaded loaded = bank.formalism().read(source, Token.IGNORED);
        GrammarFile.report(
                loaded.diagnostics().stream().filter(Diagnostic::isError).toList(), source, terminal);
        return loaded.grammar();
    }

    private List<Batch.Job> jobs(Bank bank, Parser parser) throws IOException {
        List<GoldTree> trees = bank.trees();
        if (supertags == null) {
            return trees.stream().map(tree -> Batch.Job.of(tree.words())).toList();
        }
        List<Batch.Job> jobs = InputFiles.supertags(supertags, parser, terminal);
        if (jobs.size() != trees.size()) {
            throw new FileException(
                    supertags,
                    "it has " + Words.count(jobs.size(), "sentence") + ", but the bank has "
                            + Words.count(trees.size(), "tree"));
        }
        for (int i = 0; i < jobs.size(); i++) {
            if (jobs.get(i).words().size() != trees.get(i).words().size()) {
                throw new FileException(
                        supertags,
                        "sentence " + (i + 1) + " has "
                                + Words.count(jobs.get(i).words().size(), "word") + ", but the tree on line "
                                + trees.get(i).line() + " of the bank has "
                                + trees.get(i).words().size());
            }
        }
        return jobs;
    }

    private static Map<String, @Nullable Object> json(Evaluation.Score score, boolean headed) {
        Map<String, @Nullable Object> json = Json.object();
        json.put("sentences", score.sentences());
        json.put("words", score.words());
        json.put("parsed", score.parsed());
        json.put("undecided", score.undecided());
        json.put("exact", score.exact());
        if (headed) {
            json.put("unlabelled", score.rightHeads().orElse(0));
        }
        json.put(headed ? "labelled" : "categories", score.right());
        json.put("errors", score.errors().stream().map(EvaluateCommand::json).toList());
        return json;
    }

    private static Map<String, @Nullable Object> json(Evaluation.Confusion error) {
        Map<String, @Nullable Object> json = Json.object();
        json.put("gold", error.gold());
        json.put("found", error.found());
        json.put("count", error.count());
        return json;
    }

    private void print(Evaluation.Score score, boolean headed, double seconds) {
        if (score.sentences() == 0) {
            terminal.print("No sentence is as short as --max-length asks, so nothing was tested.");
            return;
        }
        terminal.print(Words.count(score.sentences(), "sentence") + ", " + Words.count(score.words(), "word")
                + String.format(Locale.ROOT, ", at %,.0f sentences a second", score.sentences() / seconds) + "\n");
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Sentences with a reading", score.parsed(), score.sentences()));
        rows.add(row("Sentences stopped by a limit", score.undecided(), score.sentences()));
        rows.add(row("Sentences with every word right", score.exact(), score.sentences()));
        if (headed) {
            rows.add(row("Words with the right head", score.rightHeads().orElse(0), score.words()));
        }
        rows.add(row(
                headed ? "Words with the right head and relation" : "Words with the right category",
                score.right(),
                score.words()));
        terminal.print(TextGrid.table(rows));
        if (!score.errors().isEmpty()) {
            terminal.print("\nThe commonest errors:\n");
            Stream<List<String>> errors = score.errors().stream()
                    .limit(MOST_ERRORS)
                    .map(error -> List.of(
                            Integer.toString(error.count()),
                            error.gold(),
                            error.found() + (error.gold().equals(error.found()) ? ", with the wrong head" : "")));
            terminal.print(TextGrid.table(Stream.concat(Stream.of(List.of("Words", "Gold", "Found")), errors)
                    .toList()));
        }
    }

    private static List<String> row(String name, int count, int of) {
        return List.of(
                name,
                String.format(Locale.ROOT, "%5.1f%%", 100.0 * count / of),
                Words.grouped(BigInteger.valueOf(count)));
    }
}
