package org.catwalk.deduction;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Hands the steps of a parse to a watcher as they happen, numbered across its sweeps. The parse waits for the watcher,
 * so a watcher that blocks gets the first steps of a parse that would never end.
 */
public final class Trace {
    /** Nobody is watching: nothing is recorded. */
    public static final Trace NONE = new Trace(null, false);

    public interface Watcher {
        /** A step has joined the agenda. Steps join in the order of their numbers. */
        default void queued(Step step) {}

        /** A step has left the agenda, and all that it adds has joined. */
        void taken(Step step);
    }

    private final @Nullable Watcher watcher;
    private final boolean showsFailures;
    private int steps;

    private Trace(@Nullable Watcher watcher, boolean showsFailures) {
        this.watcher = watcher;
        this.showsFailures = showsFailures;
    }

    public static Trace to(Watcher watcher, boolean showsFailures) {
        return new Trace(watcher, showsFailures);
    }

    boolean isWatched() {
        return watcher != null;
    }

    Watcher watcher() {
        return requireNonNull(watcher);
    }

    boolean showsFailures() {
        return showsFailures;
    }

    int nextNumber() {
        return ++steps;
    }
}
