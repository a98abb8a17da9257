package org.catwalk.source;

/** A stretch of a text, and what to put there. */
public record Edit(Span span, String text) {
    /** A line of its own at the end. */
    public static Edit appending(SourceText source, String line) {
        int end = source.text().length();
        return new Edit(new Span(end, end), (end == 0 || source.text().endsWith("\n") ? "" : "\n") + line + "\n");
    }

    public String applyTo(String whole) {
        return whole.substring(0, span.start()) + text + whole.substring(span.end());
    }
}
