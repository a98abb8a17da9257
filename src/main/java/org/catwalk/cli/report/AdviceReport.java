package org.catwalk.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.analysis.advice.Advice;
import org.catwalk.analysis.advice.Counsel;
import org.catwalk.analysis.advice.LineChange;
import org.catwalk.analysis.advice.Question;
import org.catwalk.analysis.advice.Repair;
import org.catwalk.cli.terminal.Json;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.grammar.option.Option;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Prints the adviser's answer, as text or as fields of JSON.
 *
 * @param loads the arguments that load other files, which stay whatever options are advised
 */
public record AdviceReport(Question question, Counsel counsel, List<String> loads) {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\p{L}\\p{N}_.,/+=:@-]+");

    public void addTo(Map<String, @Nullable Object> json) {
        json.put(
                "fragments",
                question.parse().diagnosis().apply(() -> false).fragments().stream()
                        .map(AdviceReport::json)
                        .toList());
        json.put("reason", counsel.reason().toString());
        json.put(
                "repairs",
                Repair.of(question, counsel).stream().map(AdviceReport::json).toList());
        json.put("advice", counsel.advice().stream().map(this::json).toList());
        if (counsel.state() == Counsel.State.CUT_SHORT) {
            json.put("adviceCutShort", true);
        }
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
        json.put("mends", repair.mends());
        json.put("breaks", repair.breaks());
        return json;
    }

    private Map<String, @Nullable Object> json(Advice advice) {
        Map<String, @Nullable Object> json = Json.object();
        json.put(
                "kind",
                advice instanceof Advice.Editing
                        ? "grammar"
                        : advice instanceof Advice.Rewording ? "sentence" : "option");
        json.put("text", advice.text().toString());
        if (!advice.word().isEmpty()) {
            json.put("word", advice.word());
        }
        if (advice instanceof Advice.Editing editing) {
            if (!question.suite().expectations().isEmpty()) {
                json.put("mends", editing.mended().size());
                json.put("breaks", editing.broken().size());
            }
            json.put("edits", Json.edits(editing.edits(), question.source()));
        } else if (advice instanceof Advice.Rewording rewording) {
            json.put("sentence", String.join(" ", rewording.words()));
        } else if (advice instanceof Advice.Resetting resetting) {
            json.put("args", arguments(resetting));
        }
        return json;
    }

    private List<String> arguments(Advice.Resetting advice) {
        Formalism formalism = question.parse().parser().grammar().formalism();
        return Stream.concat(
                        loads.stream(), advice.settings().with(Option.TIMEOUT.name(), "").arguments(formalism).stream())
                .toList();
    }

    /** Prints the pieces of advice, and whether the search came to its end. */
    public void printAdvice(Terminal terminal) {
        List<Advice> pieces = counsel.advice();
        for (int i = 0; i < pieces.size(); i++) {
            terminal.print((i + 1) + ". " + pieces.get(i).text());
            details(pieces.get(i)).forEach(line -> terminal.print("     " + line));
        }
        if (counsel.state() == Counsel.State.CUT_SHORT) {
            terminal.print((pieces.isEmpty() ? "" : "\n")
                    + "The search for advice was cut short, so there may be better; --timeout gives it longer.");
        }
    }

    private List<String> details(Advice advice) {
        List<String> lines = new ArrayList<>();
        if (advice instanceof Advice.Editing editing) {
            for (LineChange change : editing.lines(question.source())) {
                String place = "line " + change.line();
                String indent = " ".repeat(place.length());
                List<String> marked = Stream.concat(
                                change.before().stream().map(line -> "  - " + line),
                                change.after().stream().map(line -> "  + " + line))
                        .toList();
                for (int i = 0; i < marked.size(); i++) {
                    lines.add((i == 0 ? place : indent) + marked.get(i));
                }
            }
            editing.effect().ifPresent(lines::add);
        } else if (advice instanceof Advice.Rewording rewording) {
            lines.add(Words.join(rewording.words()));
        } else if (advice instanceof Advice.Resetting resetting) {
            List<String> arguments = arguments(resetting);
            lines.add(
                    arguments.isEmpty()
                            ? "(no options)"
                            : arguments.stream().map(AdviceReport::forShell).collect(Collectors.joining(" ")));
        }
        return lines;
    }

    private static String forShell(String argument) {
        return NEEDS_NO_QUOTES.matcher(argument).matches() ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}
