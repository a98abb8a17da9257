package org.catwalk.semantics.truth;

import static java.util.Objects.requireNonNull;

import java.util.Optional;

/** Ends an evaluation before it starts, because the formula or the model is not fit for it. */
public final class NoValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Cause cause;
    private final String line;

    public NoValue(Cause cause, String reason) {
        this(cause, reason, "");
    }

    NoValue(Cause cause, String reason, String line) {
        super(reason, null, false, false);
        this.cause = cause;
        this.line = line;
    }

    Cause kind() {
        return cause;
    }

    /** Returns a line that would give the model what it lacks, if it lacks one. */
    Optional<String> line() {
        return Optional.of(line).filter(text -> !text.isEmpty());
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
