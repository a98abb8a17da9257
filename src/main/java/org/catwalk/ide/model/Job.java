package org.catwalk.ide.model;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.jspecify.annotations.Nullable;

/** Work of one kind, of which only the newest counts. Submitting cancels what came before and drops its result. */
public final class Job {
    private final Background background;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private @Nullable AtomicBoolean newest;

    public Job(Background background) {
        this.background = background;
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** After a pause, in which typing may go on, runs the work with a way to ask whether it has been cancelled. */
    public <T> void submit(int pauseMillis, Function<BooleanSupplier, T> work, Consumer<T> done) {
        cancel();
        AtomicBoolean cancelled = new AtomicBoolean();
        newest = cancelled;
        running.set(true);
        background.run(
                pauseMillis,
                () -> {
                    Optional<T> result = cancelled.get() ? Optional.empty() : attempt(work, cancelled);
                    background.back(() -> finish(cancelled, () -> result.ifPresent(done)));
                },
                () -> finish(cancelled, () -> {}));
    }

    /** Asks the work to stop. What it has by then is still delivered. */
    public void cancel() {
        if (newest != null) {
            newest.set(true);
        }
    }

    /** Stops the work and drops its result. */
    public void drop() {
        cancel();
        newest = null;
        running.set(false);
    }

    private static <T> Optional<T> attempt(Function<BooleanSupplier, T> work, AtomicBoolean cancelled) {
        try {
            return Optional.of(Budget.until(cancelled::get).govern(() -> work.apply(cancelled::get)));
        } catch (LimitReached limit) {
            if (cancelled.get()) {
                return Optional.empty();
            }
            throw limit;
        }
    }

    private void finish(AtomicBoolean ticket, Runnable deliver) {
        if (ticket.equals(newest)) {
            newest = null;
            deliver.run();
            running.set(newest != null);
        }
    }
}
