package org.catwalk.limit;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one job may spend. Every loop that can run long calls {@link #tick}, which throws {@link LimitReached} when
 * time or memory is up or the job is cancelled. A budget belongs to one thread.
 */
public final class Budget {
    private static final int TICKS_PER_CHECK = 256;
    private static final Duration GRACE = Duration.ofMillis(500);

    private static final ThreadLocal<Budget> GOVERNING = ThreadLocal.withInitial(() -> {
        Budget none = unlimited();
        none.allowFinishing();
        return none;
    });

    private final @Nullable Duration timeout;
    private final OptionalInt maxItems;
    private final BooleanSupplier cancelled;
    private volatile long start = System.nanoTime();
    private long allowedNanos;
    private int ticksLeft = 1;
    private boolean finishing;

    public Budget(@Nullable Duration timeout, OptionalInt maxItems, BooleanSupplier cancelled) {
        this.timeout = timeout;
        this.maxItems = maxItems;
        this.cancelled = cancelled;
        this.allowedNanos = timeout == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(timeout);
    }

    public static Budget unlimited() {
        return until(() -> false);
    }

    public static Budget until(BooleanSupplier cancelled) {
        return new Budget(null, OptionalInt.empty(), cancelled);
    }

    /** The budget of the layout that this thread is doing. Figures are values, and are handed none. */
    public static Budget governing() {
        return GOVERNING.get();
    }

    /** Does work that lays figures out, within this budget. */
    public <T> T govern(Supplier<T> work) {
        Budget outer = GOVERNING.get();
        GOVERNING.set(this);
        try {
            return work.get();
        } finally {
            GOVERNING.set(outer);
        }
    }

    /** The user's bound on the items of a sweep, if there is one. */
    public OptionalInt maxItems() {
        return maxItems;
    }

    /** For a job within this one, which has a budget of its own. */
    public boolean isSpent() {
        return cancelled.getAsBoolean() || System.nanoTime() - start > allowedNanos;
    }

    /** For work outside a deduction: throws if the user's bound allows no more than these items. */
    public void requireRoomFor(int items) {
        if (items >= maxItems.orElse(Integer.MAX_VALUE)) {
            throw LimitReached.items(items);
        }
    }

    public void tick() {
        if (--ticksLeft <= 0) {
            check();
        }
    }

    /** Stands for this many ticks at once. */
    public void tick(int times) {
        ticksLeft -= times;
        tick();
    }

    /** Waits for someone, such as a student who is looking at a step. That time does not count against the limit. */
    public void idle(Runnable wait) {
        long before = System.nanoTime();
        try {
            wait.run();
        } finally {
            long spent = before - start;
            start = System.nanoTime() - spent;
        }
    }

    /** Leaves half a second at least, so that what a search found before its time ran out can still be shown. */
    public void allowFinishing() {
        finishing = true;
        allowedNanos = Math.max(allowedNanos, System.nanoTime() - start + GRACE.toNanos());
    }

    /** Like {@link #tick}, for work so heavy that every round should look at the clock. */
    public void check() {
        ticksLeft = TICKS_PER_CHECK;
        if (cancelled.getAsBoolean()) {
            throw new LimitReached("the search was cancelled");
        }
        if (timeout != null && System.nanoTime() - start > allowedNanos) {
            String seconds = BigDecimal.valueOf(timeout.toNanos(), 9)
                    .stripTrailingZeros()
                    .toPlainString();
            throw new LimitReached("the time limit of " + seconds + " s was reached; --timeout raises it");
        }
        // Stopping short of a full heap spares other threads, and the minutes that the collector would thrash.
        if (!finishing && heapShare() > 0.85) {
            System.gc();
            if (heapShare() > 0.7) {
                throw LimitReached.memory();
            }
        }
    }

    private static double heapShare() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }
}
