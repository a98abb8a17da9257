package org.catwalk.cli.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.ModelSource;
import org.catwalk.analysis.Suite;
import org.catwalk.analysis.SuiteLine;
import org.catwalk.cli.option.GrammarFile;
import org.catwalk.cli.option.Loading;
import org.catwalk.cli.terminal.Json;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.figure.drawing.TextGrid;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.FileException;
import org.catwalk.source.Sibling;
import org.jspecify.annotations.Nullable;

/** One suite run over many grammars, a row for each. Whatever goes wrong with a grammar costs only its row. */
public final class MarkSheet {
    private static final String SECONDS_A_SENTENCE = "5";
    private static final Duration TIME_A_GRAMMAR = Duration.ofSeconds(15);

    /** There are no outcomes if the grammar could not be read. */
    private record Row(String file, List<Expectation.Outcome> outcomes, String remark) {
        long count(Expectation.Status status) {
            return outcomes.stream()
                    .filter(outcome -> outcome.status() == status)
                    .count();
        }
    }

    private final List<SuiteLine> lines;
    private final Path suiteFile;
    private final Settings given;
    private final Loading loading;
    private final List<Row> rows = new ArrayList<>();

    public MarkSheet(Suite suite, Path suiteFile, Settings given, Loading loading) {
        this.lines = suite.lines();
        this.suiteFile = suiteFile;
        this.given = given;
        this.loading = loading;
    }

    public Status mark(String name) {
        Row row;
        try {
            GrammarFile file = loading.read(name);
            row = file.loaded()
                    .grammar()
                    .map(grammar -> run(name, grammar, modelsFor(file)))
                    .orElseGet(() -> unread(name, file));
        } catch (FileException | OptionException e) {
            row = new Row(name, List.of(), String.valueOf(e.getMessage()));
        } catch (LimitReached | OutOfMemoryError | StackOverflowError stop) {
            row = new Row(name, List.of(), LimitReached.of(stop).getMessage());
        }
        rows.add(row);
        return row.outcomes.stream()
                .map(outcome -> Status.of(outcome.status()))
                .reduce(Status::and)
                .orElse(Status.BAD_INPUT);
    }

    private static Row unread(String name, GrammarFile file) {
        Diagnostic first = file.loaded().diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElseThrow();
        return new Row(
                name,
                List.of(),
                "error on line " + file.source().lineOf(first.span().start()) + ": " + first.message());
    }

    /** A model beside the teacher's suite counts for every grammar, so that no student marks their own truth. */
    private ModelSource modelsFor(GrammarFile file) {
        boolean teachers = Files.exists(Sibling.of(suiteFile, ModelSource.EXTENSION));
        return ModelSource.beside(teachers ? suiteFile : file.path(), suiteFile);
    }

    private Row run(String name, Grammar grammar, ModelSource models) {
        Settings settings =
                Settings.DEFAULT.with(Option.TIMEOUT.name(), SECONDS_A_SENTENCE).overriddenBy(given);
        Budget whole = new Budget(
                given.get(Option.TIMEOUT).isPresent() ? null : TIME_A_GRAMMAR, OptionalInt.empty(), () -> false);
        List<Expectation.Outcome> outcomes = lines.stream()
                .map(line -> line.attempt(grammar, settings, models, whole::isSpent))
                .toList();
        String remark = IntStream.range(0, lines.size())
                .filter(i -> outcomes.get(i).status() != Expectation.Status.PASSED)
                .mapToObj(i -> lines.get(i) + ": " + outcomes.get(i).reason())
                .findFirst()
                .orElse("");
        return new Row(name, outcomes, remark);
    }

    public void print(String format, Terminal terminal) {
        List<List<String>> table =
                new ArrayList<>(List.of(List.of("file", "passed", "of", "undecided", "first problem")));
        rows.forEach(row -> table.add(List.of(
                row.file,
                Long.toString(row.count(Expectation.Status.PASSED)),
                Integer.toString(lines.size()),
                Long.toString(row.count(Expectation.Status.UNDECIDED)),
                row.remark)));
        switch (format) {
            case "json" -> rows.forEach(row -> Json.print(json(row), terminal));
            case "csv" -> terminal.print(csv(table, ","));
            case "csv2" -> terminal.print(csv(table, ";"));
            default -> terminal.print(TextGrid.table(table).replaceAll("[\\p{Cc}&&[^\n]]", " "));
        }
    }

    /** Excel reads a file as UTF-8 only after a byte-order mark. Plain ASCII needs none, and scripts prefer none. */
    private String csv(List<List<String>> table, String separator) {
        String text = IntStream.range(0, table.size())
                .mapToObj(i -> csv(
                        table.get(i),
                        i == 0 ? lines.stream().map(SuiteLine::toString) : results(rows.get(i - 1)).stream(),
                        separator))
                .collect(Collectors.joining("\n"));
        return text.chars().allMatch(c -> c < 0x80) ? text : "\uFEFF" + text;
    }

    private List<String> results(Row row) {
        return row.outcomes.isEmpty()
                ? Collections.nCopies(lines.size(), "unread")
                : row.outcomes.stream()
                        .map(outcome -> outcome.status().name().toLowerCase(Locale.ROOT))
                        .toList();
    }

    private Map<String, @Nullable Object> json(Row row) {
        Map<String, @Nullable Object> json = Json.object();
        json.put("file", row.file);
        for (Expectation.Status status : Expectation.Status.values()) {
            json.put(status.name().toLowerCase(Locale.ROOT), row.count(status));
        }
        json.put("total", lines.size());
        json.put("results", results(row));
        json.put("problem", row.remark);
        return json;
    }

    /** A spreadsheet would run a cell that starts like a formula, so an apostrophe goes before it. */
    private static String csv(List<String> first, Stream<String> rest, String separator) {
        return Stream.concat(first.stream(), rest)
                .map(cell -> cell.matches("(?s)\\s*[=+\\-@].*|[\t\r].*") ? "'" + cell : cell)
                .map(cell -> cell.matches("[\\w./ ]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(separator));
    }
}
