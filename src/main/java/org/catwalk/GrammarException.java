package org.catwalk;

import java.util.List;

/** A grammar has errors. The message has a line for each diagnostic: {@code FILE:LINE:COLUMN: error: message}. */
public final class GrammarException extends Exception {
    private static final long serialVersionUID = 1;

    GrammarException(List<String> diagnostics) {
        super(String.join("\n", diagnostics));
    }
}
