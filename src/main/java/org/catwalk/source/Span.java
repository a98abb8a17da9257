package org.catwalk.source;

/** The characters of a source text from {@code start} up to but not including {@code end}. */
public record Span(int start, int end) {
    public Span through(Span later) {
        return new Span(start, later.end);
    }

    /** Whether a caret at this offset is in the span or at one of its ends. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }
}
