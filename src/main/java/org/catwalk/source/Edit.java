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
