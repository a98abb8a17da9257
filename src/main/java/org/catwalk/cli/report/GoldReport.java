package org.catwalk.cli.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.catwalk.analysis.bank.Bank;
import org.catwalk.analysis.bank.Evaluation;
import org.catwalk.analysis.bank.Standing;
import org.catwalk.cli.option.GrammarFile;
import org.catwalk.cli.terminal.Json;
import org.catwalk.cli.terminal.Meter;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.figure.drawing.TextGrid;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.bank.GoldFit;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;
import org.catwalk.source.FileException;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** Prints, for {@code explain --gold}, why the trees of a bank are not a grammar's best readings. */
public record GoldReport(GrammarFile file, Report report, Terminal terminal) {
    /** Explains the tree with this number, counting from 1, or each tree. */
    public Status explain(Grammar grammar, Settings settings, Bank bank, OptionalInt number) throws FileException {
        bank.requireGrammarOf(grammar.formalism());
        int size = bank.trees().size();
        if (number.orElse(1) < 1 || number.orElse(1) > size) {
            throw new OptionException(
                    "there is no tree " + number.getAsInt() + "; the bank has " + Words.count(size, "tree"));
        }
        Parser parser = Evaluation.parser(grammar, settings);
        ParsePrinter printer = report.printer(file, parser, terminal);
        boolean json = report.format.isJson();
        Status status = Status.SUCCESS;
        try (Meter meter = Meter.on(terminal)) {
            for (int n = number.orElse(1); n <= number.orElse(size) && !terminal.isClosed(); n++) {
                GoldTree tree = bank.trees().get(n - 1);
                Standing standing = Standing.of(parser, tree, () -> false);
                meter.wipe();
                Budget budget = parser.budget(() -> false);
                if (json) {
                    Map<String, @Nullable Object> fields = printer.json(standing.parse(), budget);
                    fields.put("reason", standing.reason().toString());
                    fields.put("gold", json(standing));
                    Json.print(fields, terminal);
                } else {
                    terminal.print("Tree " + n + ", on line " + tree.line());
                    printer.print(n, standing.parse(), budget, terminal);
                    print(standing);
                }
                status = status.and(
                        standing.limited()
                                ? Status.UNDECIDED
                                : standing.status() == Standing.Status.BEST ? Status.SUCCESS : Status.FAILURE);
                meter.accept(number.isPresent() ? 0 : (double) n / size);
            }
        }
        return status;
    }

    private static Map<String, @Nullable Object> json(Standing standing) {
        Map<String, @Nullable Object> json = Json.object();
        json.put("status", standing.status().name().toLowerCase(Locale.ROOT));
        GoldFit fit = standing.fit().orElse(null);
        if (fit instanceof GoldFit.LacksEntries lacks) {
            json.put("words", lacks.positions());
        } else if (fit instanceof GoldFit.LacksRule lacks) {
            json.put("from", lacks.from());
            json.put("to", lacks.to());
        }
        standing.score().ifPresent(score -> {
            json.put("score", Scored.decimal(score));
            json.put("rank", standing.rank().isPresent() ? standing.rank().getAsInt() : null);
        });
        return json;
    }

    private void print(Standing standing) {
        terminal.print(standing.reason().toString());
        if (standing.fit().orElse(null) instanceof GoldFit.LacksEntries lacks) {
            terminal.print("These lines would add what is missing:");
            lacks.entries().forEach(entry -> terminal.print("    " + entry));
        }
        print("Only the gold tree uses:", standing.onlyGold());
        print("Only the best reading uses:", standing.onlyBest());
        terminal.print("");
    }

    private void print(String title, List<Scored.Use> weights) {
        if (!weights.isEmpty()) {
            terminal.print(title);
            terminal.print(TextGrid.table(weights.stream()
                    .map(use -> List.of(
                            "    line " + file.source().lineOf(use.source().start()),
                            Scored.decimal(use.weight()).toPlainString(),
                            use.what()))
                    .toList()));
        }
    }
}
