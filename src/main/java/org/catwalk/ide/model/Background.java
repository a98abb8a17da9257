package org.catwalk.ide.model;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The threads that slow work runs on, and the way back to the thread that owns the models. */
public final class Background {
    /** Typed terms are worked on by recursion, and nest as deep as a sentence is long. */
    private static final long STACK_BYTES = 64L << 20;

    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "catwalk-worker", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });
    private final Executor owner;
    private final Consumer<Throwable> failures;

    /** Failures are handed over on the owner's thread. */
    public Background(Executor owner, Consumer<Throwable> failures) {
        this.owner = owner;
        this.failures = failures;
    }

    void run(int afterMillis, Runnable work, Runnable ifFailed) {
        Executor executor = afterMillis == 0
                ? threads
                : CompletableFuture.delayedExecutor(afterMillis, TimeUnit.MILLISECONDS, threads);
        executor.execute(() -> {
            try {
                work.run();
            } catch (RuntimeException | VirtualMachineError e) {
                back(() -> {
                    ifFailed.run();
                    failures.accept(e);
                });
            }
        });
    }

    void back(Runnable action) {
        owner.execute(action);
    }
}
