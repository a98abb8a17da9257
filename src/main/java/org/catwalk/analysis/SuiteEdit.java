package org.catwalk.analysis;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.catwalk.grammar.option.Settings;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Words;

/** A change to the text of a suite that keeps its comments and layout, with a remark that says what it did. */
public record SuiteEdit(String text, String remark) {
    private static final Pattern TAKEN_FOR_NOTATION =
            Pattern.compile("(\\*|--|=>|[\uFE0E\uFE0F]).*|.*[%\"“].*|\\([0-9]+\\)|ε");

    /** Files a sentence. A line that says the opposite, or that says less, is rewritten where it stands. */
    public static SuiteEdit filing(
            String text, List<String> words, boolean grammatical, Optional<String> meaning, Settings settings) {
        String line = (grammatical ? "" : "*") + spelling(words);
        String means = meaning.map(term -> " => " + term).orElse("");
        List<Expectation> same = Suite.read(new SourceText("", text)).expectations().stream()
                .filter(old -> old.words().equals(words) && old.settings().equals(settings))
                .toList();
        List<Expectation> opposite =
                same.stream().filter(old -> old.grammatical() != grammatical).toList();
        if (!opposite.isEmpty()) {
            boolean stated = same.size() > opposite.size() && meaning.isEmpty();
            List<Edit> edits = opposite.stream()
                    .map(old -> old.equals(opposite.get(0)) && !stated
                            ? new Edit(old.source(), line + means)
                            : removal(text, old))
                    .toList();
            return new SuiteEdit(
                    Edit.applyAll(edits, text),
                    "The suite said the opposite, so “" + opposite.get(0) + "” became “" + line + "”.");
        }
        if (same.stream().anyMatch(old -> meaning.isEmpty() || old.meaning().equals(meaning))) {
            return new SuiteEdit(text, "The suite has this line already.");
        }
        String added = "Added “" + line + means + "”.";
        return same.stream()
                .filter(old -> old.meaning().isEmpty())
                .findFirst()
                .map(old -> new Span(old.source().end(), old.source().end()))
                .map(end -> new SuiteEdit(new Edit(end, means).applyTo(text), added))
                .orElseGet(() -> new SuiteEdit(appended(text, line + means, settings), added));
    }

    public static SuiteEdit removing(String text, SuiteLine line) {
        return new SuiteEdit(removal(text, line).applyTo(text), "Removed “" + line.statement() + "”.");
    }

    /** The line's comment goes with it. */
    private static Edit removal(String text, SuiteLine line) {
        int end = text.indexOf('\n', line.source().end());
        return new Edit(
                new Span(text.lastIndexOf('\n', line.source().start()) + 1, end < 0 ? text.length() : end + 1), "");
    }

    /** A line of options comes first, if those in force at the end are not the ones wanted. */
    private static String appended(String text, String line, Settings settings) {
        String lines = text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
        List<Expectation> probe =
                Suite.read(new SourceText("", lines + Words.EMPTY)).expectations();
        String options = settings.values().entrySet().stream()
                .map(option -> "--" + option.getKey() + " " + spelling(option.getValue()))
                .collect(Collectors.joining(" "));
        boolean same = probe.get(probe.size() - 1).settings().equals(settings);
        return lines + (same ? "" : (options.isEmpty() ? "--" : options) + "\n") + line + "\n";
    }

    static String spelling(List<String> words) {
        return Words.join(words.stream().map(SuiteEdit::spelling).toList());
    }

    private static String spelling(String word) {
        return TAKEN_FOR_NOTATION.matcher(word).matches() ? Words.quote(word) : word;
    }
}
