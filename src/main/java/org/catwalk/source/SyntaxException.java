package org.catwalk.source;

/** Abandons one statement. Its reader notes the diagnostic and goes on with the next. */
public final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    public SyntaxException(Span span, String message) {
        this(Diagnostic.error(span, message));
    }

    public SyntaxException(Diagnostic diagnostic) {
        super(diagnostic.message(), null, false, false);
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
