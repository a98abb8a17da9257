package org.catwalk.grammar.option;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.catwalk.source.Scanner;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Words;

/** An option does not apply, or has a value that it cannot have. The message says which, in a user's words. */
public final class OptionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public OptionException(String message) {
        super(message);
    }

    /** Reads the whole of an option's value, and turns a fault in it into one of these. */
    public static <T> T reading(String option, String value, Function<Scanner, T> reader) {
        try {
            Scanner in = Scanner.of(Words.compose(value));
            T read = reader.apply(in);
            in.expectEnd("the end of the " + option);
            return read;
        } catch (SyntaxException e) {
            throw new OptionException("the " + option + " '" + value + "' cannot be read: " + e.getMessage());
        }
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
