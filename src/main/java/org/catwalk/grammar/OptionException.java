package org.catwalk.grammar;

import static java.util.Objects.requireNonNull;

/** An option does not apply, or has a value that it cannot have. The message says which, in a user's words. */
public final class OptionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public OptionException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
