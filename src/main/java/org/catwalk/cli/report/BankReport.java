package org.catwalk.cli.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.catwalk.analysis.bank.Bank;
import org.catwalk.analysis.bank.Survey;
import org.catwalk.cli.terminal.Json;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.figure.drawing.TextGrid;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** Prints what {@code check} finds in a treebank. */
public record BankReport(Bank bank, Survey survey) {
    private static final int MOST = 10;
    private static final int MOST_KINDS = 30;

    public Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> json = Json.object();
        json.put("file", bank.source().name());
        json.put("ok", true);
        json.put("kind", "bank");
        json.put("trees", bank.trees().size());
        json.put("words", survey.words());
        json.put("skipped", bank.skipped());
        json.put(
                "unexplained",
                survey.unexplained().stream().map(BankReport::json).toList());
        return json;
    }

    private static Map<String, @Nullable Object> json(GoldTree.Unexplained node) {
        Map<String, @Nullable Object> json = Json.object();
        json.put("line", node.line());
        json.put("children", node.children());
        json.put("parent", node.parent());
        return json;
    }

    public void print(Terminal terminal) {
        terminal.print(bank.source().name() + ": treebank · "
                + Words.count(bank.trees().size(), "tree") + " · " + Words.count(survey.words(), "word")
                + (bank.skipped() > 0 ? " · " + bank.skipped() + " skipped" : ""));
        boolean headed = bank.trees().get(0).labels().get(0).head().isPresent();
        print(headed ? "The commonest relations" : "The commonest categories", survey.tags(), terminal);
        print("The commonest rules", survey.rules(), terminal);
        if (!survey.kinds().isEmpty()) {
            terminal.print(
                    "\nNo rule explains " + Words.count(survey.unexplained().size(), "node") + ", of "
                            + Words.count(survey.kinds().size(), "kind")
                            + (survey.kinds().size() > MOST_KINDS
                                    ? ". These are the commonest; --format json lists all:"
                                    : ":"));
            terminal.print(TextGrid.table(survey.kinds().stream()
                    .limit(MOST_KINDS)
                    .map(kind -> List.of(
                            count(kind.count()),
                            kind.toString(),
                            "line " + kind.first().line()))
                    .toList()));
        }
    }

    private static void print(String title, List<Survey.Tally> tallies, Terminal terminal) {
        if (!tallies.isEmpty()) {
            terminal.print("\n" + title + ":");
            terminal.print(TextGrid.table(tallies.stream()
                    .limit(MOST)
                    .map(tally -> List.of(count(tally.count()), tally.name()))
                    .toList()));
        }
    }

    private static String count(long count) {
        return String.format(Locale.ROOT, "%,9d", count);
    }
}
