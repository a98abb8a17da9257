package org.catwalk.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.catwalk.grammar.option.Settings;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;

/** The sentences that a grammar must accept or reject, from the {@code .sentences} file beside it. */
public record Suite(List<Expectation> expectations, List<Diagnostic> diagnostics) {
    public static final Suite EMPTY = new Suite(List.of(), List.of());

    private static final String EXTENSION = ".sentences";
    private static final Pattern TAKEN_FOR_NOTATION =
            Pattern.compile("(\\*|--|=>|[\uFE0E\uFE0F]).*|.*[%\"“].*|\\([0-9]+\\)|ε");

    /** Reads as much as it can. An error costs only its own line. */
    public static Suite read(SourceText source) {
        return new SuiteReader(source).read();
    }

    /** The text of a suite in which each of these sentences must be accepted. */
    public static String write(List<List<String>> sentences) {
        return sentences.stream()
                .map(words -> Words.join(words.stream().map(Suite::spelling).toList()) + "\n")
                .collect(Collectors.joining());
    }

    /** A suite's text with one more sentence, after a line of options if the settings there are not these. */
    public static String extended(String text, List<String> words, boolean grammatical, Settings settings) {
        String lines = text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
        List<Expectation> probe = read(new SourceText("", lines + Words.EMPTY)).expectations();
        String options = settings.values().entrySet().stream()
                .map(option -> "--" + option.getKey() + " " + spelling(option.getValue()))
                .collect(Collectors.joining(" "));
        boolean same = probe.get(probe.size() - 1).settings().equals(settings);
        return lines
                + (same ? "" : (options.isEmpty() ? "--" : options) + "\n")
                + (grammatical ? "" : "*")
                + write(List.of(words));
    }

    private static String spelling(String word) {
        return TAKEN_FOR_NOTATION.matcher(word).matches() ? Words.quote(word) : word;
    }

    public static String nameBeside(String grammar) {
        int dot = grammar.lastIndexOf('.');
        return (dot < 0 ? grammar : grammar.substring(0, dot)) + EXTENSION;
    }

    /** Where a grammar's suite is, with its extension in capitals or not, or else where it would be. */
    public static Path beside(Path grammar) {
        String name = nameBeside(String.valueOf(grammar.getFileName()));
        Path usual = grammar.resolveSibling(name);
        Path capitals = grammar.resolveSibling(
                name.substring(0, name.length() - EXTENSION.length()) + EXTENSION.toUpperCase(Locale.ROOT));
        return !Files.exists(usual) && Files.exists(capitals) ? capitals : usual;
    }
}
