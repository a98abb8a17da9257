package org.catwalk.ide.model;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.catwalk.ide.model.files.Dispatcher;
import org.catwalk.limit.DeepStack;

/** The threads that slow work runs on, and the way back to the thread that owns the models. */
public final class Background implements Dispatcher {
    private final Executor owner;
    private final Consumer<Throwable> failures;

    /** Failures are handed over on the owner's thread. */
    public Background(Executor owner, Consumer<Throwable> failures) {
        this.owner = owner;
        this.failures = failures;
    }

    @Override
    public void run(int afterMillis, Runnable work, Runnable ifFailed) {
        Executor executor = afterMillis == 0
                ? DeepStack::execute
                : CompletableFuture.delayedExecutor(afterMillis, TimeUnit.MILLISECONDS, DeepStack::execute);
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

    @Override
    public void back(Runnable action) {
        owner.execute(action);
    }
}
