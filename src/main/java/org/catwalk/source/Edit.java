package org.catwalk.source;

import java.util.Comparator;
import java.util.List;

/** A stretch of a text, and what to put there. */
public record Edit(Span span, String text) {
    /** Adds a line of its own at the end. */
    public static Edit appending(SourceText source, String line) {
        int end = source.text().length();
        return new Edit(new Span(end, end), (end == 0 || source.text().endsWith("\n") ? "" : "\n") + line + "\n");
    }

    /** Deletes a statement, with its lines if it has those to itself. A comment beside it stays. */
    public static Edit deleting(SourceText source, Span statement) {
        Span lines = source.line(source.lineOf(statement.start())).through(source.line(source.lineOf(statement.end())));
        boolean alone = source.text(lines).strip().equals(source.text(statement).strip());
        return new Edit(
                alone ? new Span(lines.start(), Math.min(source.text().length(), lines.end() + 1)) : statement, "");
    }

    /** Moves the line that holds one offset above the line that holds an earlier one. */
    public static List<Edit> moving(SourceText source, int offset, int above) {
        Span line = source.line(source.lineOf(offset));
        int start = source.line(source.lineOf(above)).start();
        return List.of(new Edit(new Span(start, start), source.text(line) + "\n"), deleting(source, line));
    }

    /** Returns the shortest single edit that makes the one text into the other. */
    public static Edit between(String before, String after) {
        int most = Math.min(before.length(), after.length());
        int head = 0;
        while (head < most && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < most - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        return new Edit(new Span(head, before.length() - tail), after.substring(head, after.length() - tail));
    }

    public String applyTo(String whole) {
        return whole.substring(0, span.start()) + text + whole.substring(span.end());
    }

    /** Makes edits that all refer to the same text and do not overlap. Insertions at one place keep their order. */
    public static String applyAll(List<Edit> edits, String whole) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : inOrder(edits)) {
            result.append(whole, done, edit.span.start()).append(edit.text);
            done = edit.span.end();
        }
        return result.append(whole, done, whole.length()).toString();
    }

    /** Returns one stretch of a text after these edits, which all lie within it. */
    public static String applyWithin(List<Edit> edits, SourceText source, Span span) {
        return applyAll(
                edits.stream()
                        .map(edit -> new Edit(
                                new Span(edit.span.start() - span.start(), edit.span.end() - span.start()), edit.text))
                        .toList(),
                source.text(span));
    }

    /** Returns one edit with the effect of all these, of which there must be one at least. */
    public static Edit merged(List<Edit> edits, String whole) {
        List<Edit> ordered = inOrder(edits);
        Span span = ordered.get(0).span.through(ordered.get(ordered.size() - 1).span);
        String after = applyAll(edits, whole);
        return new Edit(span, after.substring(span.start(), after.length() - (whole.length() - span.end())));
    }

    private static List<Edit> inOrder(List<Edit> edits) {
        return edits.stream()
                .sorted(Comparator.comparingInt((Edit edit) -> edit.span.start())
                        .thenComparingInt(edit -> edit.span.end()))
                .toList();
    }
}
