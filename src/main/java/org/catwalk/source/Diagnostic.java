package org.catwalk.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.text.Spelling;

/** A fault in a source text, at its place, with the ways to mend it that are known. */
public record Diagnostic(Severity severity, Span span, String message, List<Fix> fixes) {
    public static final Comparator<Diagnostic> IN_TEXT_ORDER = Comparator.comparingInt(d -> d.span.start());

    private static final int CONTEXT = 80;

    public enum Severity {
        ERROR,
        WARNING
    }

    public static Diagnostic error(Span span, String message) {
        return new Diagnostic(Severity.ERROR, span, message, List.of());
    }

    public static Diagnostic warning(Span span, String message) {
        return new Diagnostic(Severity.WARNING, span, message, List.of());
    }

    public Diagnostic with(Fix fix) {
        return new Diagnostic(
                severity,
                span,
                message,
                Stream.concat(fixes.stream(), Stream.of(fix)).toList());
    }

    /** Adds "; did you mean 'np'?" and a fix for each near spelling of the word, which stands at the given place. */
    public Diagnostic suggesting(String word, Span place, Collection<String> candidates) {
        List<String> near = Spelling.near(word, candidates);
        Stream<Fix> offered = near.stream().map(name -> Fix.replacing(place, name));
        return new Diagnostic(
                severity,
                span,
                message + Spelling.question(near),
                Stream.concat(fixes.stream(), offered).toList());
    }

    /** The same, for a word that is this diagnostic's whole span. */
    public Diagnostic suggesting(String word, Collection<String> candidates) {
        return suggesting(word, span, candidates);
    }

    /** The reports in text order. Where there are too many, errors are kept before warnings. */
    public static List<String> reports(List<Diagnostic> diagnostics, SourceText source, int most) {
        List<String> reports = new ArrayList<>();
        diagnostics.stream()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .limit(most)
                .sorted(IN_TEXT_ORDER)
                .forEach(diagnostic -> reports.add(diagnostic.report(source)));
        if (diagnostics.size() > most) {
            reports.add(source.name() + ": and " + (diagnostics.size() - most) + " more");
        }
        return reports;
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** {@code FILE:LINE:COLUMN: error: message}. */
    public String headline(SourceText source) {
        return source.name() + ":" + source.lineOf(span.start()) + ":" + source.columnOf(span.start()) + ": "
                + (isError() ? "error" : "warning") + ": " + message;
    }

    public String report(SourceText source) {
        return headline(source) + excerpt(source);
    }

    /** On new lines, the fault's line and a caret under it. Of a very long line only the part nearby shows. */
    public String excerpt(SourceText source) {
        Span line = source.line(source.lineOf(span.start()));
        int from = Math.max(line.start(), span.start() - CONTEXT);
        int to = Math.min(line.end(), span.start() + CONTEXT);
        String before = (from > line.start() ? "…" : "") + source.text().substring(from, span.start());
        String after = source.text().substring(span.start(), to) + (to < line.end() ? "…" : "");
        int marked = source.text().codePointCount(span.start(), Math.min(span.end(), to));
        return "\n    " + (before + after).replaceAll("\\p{Cc}", " ") + "\n    "
                + " ".repeat(before.codePointCount(0, before.length())) + "^" + "~".repeat(Math.max(0, marked - 1));
    }
}
