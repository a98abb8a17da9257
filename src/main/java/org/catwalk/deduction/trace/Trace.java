package org.catwalk.deduction.trace;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Hands the steps of a parse to a watcher as they happen, numbered across its sweeps. The parse waits for the watcher,
 * so a watcher that blocks gets the first steps of a parse that would never end.
 */
public final class Trace {
    /** Nobody is watching: nothing is recorded. */
    public static final Trace NONE = new Trace(null, false, AgendaOrder.QUEUE);

    public interface Watcher {
        /** A step has joined the agenda. */
        default void queued(Step step) {}

        /** A step has left the agenda, and all that it adds has joined. */
        void taken(Step step);
    }

    private final @Nullable Watcher watcher;
    private final boolean showsFailures;
    private final AgendaOrder order;
    private int arrived;
    private int taken;

    private Trace(@Nullable Watcher watcher, boolean showsFailures, AgendaOrder order) {
        this.watcher = watcher;
        this.showsFailures = showsFailures;
        this.order = order;
    }

    public static Trace to(Watcher watcher, boolean showsFailures) {
        return to(watcher, showsFailures, AgendaOrder.QUEUE);
    }

    public static Trace to(Watcher watcher, boolean showsFailures, AgendaOrder order) {
        return new Trace(watcher, showsFailures, order);
    }

    public boolean isWatched() {
        return watcher != null;
    }

    boolean showsFailures() {
        return showsFailures;
    }

    /** A* keeps its own order, whichever the watcher has asked for. */
    void queue(Step step, boolean byScore) {
        if (byScore) {
            step.arriveByScore(++arrived, taken + 1);
        } else {
            step.arrive(++arrived, order, taken + 1);
        }
        requireNonNull(watcher).queued(step);
    }

    void begin(Step step) {
        step.number(taken + 1);
    }

    void end(Step step, int waiting, int untaken) {
        taken++;
        step.leave(waiting, untaken);
        requireNonNull(watcher).taken(step);
    }
}
