package org.catwalk.limit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Spreads independent pieces of work over the machine's cores, and hands over their results in order. */
public final class Workers {
    /** Working this far ahead keeps the other cores busy during one slow piece, and bounds the results that wait. */
    private static final int AHEAD_FOR_EACH_CORE = 16;

    private Workers() {}

    /** One piece of work. It can ask whether its result is no longer wanted. */
    public interface Work<T, R> {
        R apply(T piece, BooleanSupplier abandoned);
    }

    /** Gives each result to the consumer, on the calling thread, until the consumer answers false. */
    public static <T, R> void inOrder(List<T> pieces, Work<T, R> work, Predicate<R> consumer) {
        int cores = Math.min(pieces.size(), Runtime.getRuntime().availableProcessors());
        if (cores <= 1) {
            for (T piece : pieces) {
                if (!consumer.test(work.apply(piece, () -> false))) {
                    return;
                }
            }
            return;
        }
        AtomicBoolean abandoned = new AtomicBoolean();
        ExecutorService pool = DeepStack.pool(cores);
        try {
            Deque<Future<R>> waiting = new ArrayDeque<>();
            Iterator<T> rest = pieces.iterator();
            do {
                while (rest.hasNext() && waiting.size() < cores * AHEAD_FOR_EACH_CORE) {
                    T piece = rest.next();
                    waiting.add(pool.submit(() -> work.apply(piece, abandoned::get)));
                }
            } while (!waiting.isEmpty() && consumer.test(DeepStack.await(waiting.remove(), new AtomicBoolean())));
        } finally {
            abandoned.set(true);
            pool.shutdownNow();
        }
    }
}
