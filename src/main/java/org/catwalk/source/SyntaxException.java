package org.catwalk.source;

import static java.util.Objects.requireNonNull;

/** Abandons one statement. Its reader notes the diagnostic and goes on with the next. */
public final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int start;
    private final int end;

    public SyntaxException(Span span, String message) {
        super(message, null, false, false);
        this.start = span.start();
        this.end = span.end();
    }

    public Diagnostic diagnostic() {
        return Diagnostic.error(new Span(start, end), requireNonNull(getMessage()));
    }
}
