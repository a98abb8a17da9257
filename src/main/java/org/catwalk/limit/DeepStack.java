package org.catwalk.limit;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Threads with room to recurse. An ordinary stack is too small for the deepest brackets that readers allow, and for
 * typed terms, which nest as deep as a sentence is long.
 */
public final class DeepStack {
    /** This is address space: only the part that is used takes memory. */
    private static final long BYTES = 256L << 20;

    private static final ExecutorService WORKERS = Executors.newCachedThreadPool(DeepStack::worker);

    private DeepStack() {}

    public static Thread thread(String name, Runnable work) {
        return new Thread(null, work, name, BYTES);
    }

    /** Starts the work and returns at once. */
    public static void execute(Runnable work) {
        WORKERS.execute(work);
    }

    /** Waits for the work, and returns or throws what it does. */
    public static <T> T call(Supplier<T> work) {
        return callInterruptibly(interrupted -> work.get());
    }

    /** Like {@link #call}. The work can ask whether the caller has been interrupted, and the caller stays so. */
    public static <T> T callInterruptibly(Function<BooleanSupplier, T> work) {
        AtomicBoolean interrupted = new AtomicBoolean(Thread.interrupted());
        return await(WORKERS.submit(() -> work.apply(interrupted::get)), interrupted);
    }

    private static Thread worker(Runnable task) {
        Thread worker = thread("catwalk-worker", task);
        worker.setDaemon(true);
        return worker;
    }

    static ExecutorService pool(int threads) {
        return Executors.newFixedThreadPool(threads, DeepStack::worker);
    }

    /** Returns or throws what the work did. An interruption is noted, and left for the caller to see. */
    static <T> T await(Future<T> answer, AtomicBoolean interrupted) {
        try {
            while (true) {
                try {
                    return answer.get();
                } catch (InterruptedException e) {
                    interrupted.set(true);
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            if (interrupted.get()) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
