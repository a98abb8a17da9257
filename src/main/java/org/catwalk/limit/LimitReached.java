package org.catwalk.limit;

import static java.util.Objects.requireNonNull;

import org.catwalk.text.Words;

/** Ends a search early. The message names the limit and what raises it. */
public final class LimitReached extends RuntimeException {
    private static final long serialVersionUID = 1;

    LimitReached(String message) {
        super(message, null, false, false);
    }

    public static LimitReached items(int most) {
        return new LimitReached("the limit of " + Words.count(most, "item") + " was reached; --max-items raises it");
    }

    /** For a bound that one algorithm sets itself. */
    public static LimitReached size(String message) {
        return new LimitReached(message);
    }

    public static LimitReached memory() {
        return new LimitReached("memory ran out; give Java more, as in CATWALK_OPTS=-Xmx8g");
    }

    /** The limit behind one of these, or behind running out of heap or stack. */
    public static LimitReached of(Throwable stop) {
        if (stop instanceof StackOverflowError) {
            return new LimitReached("something is nested too deeply to work on");
        }
        return stop instanceof LimitReached limit ? limit : memory();
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
