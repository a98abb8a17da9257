package org.catwalk.parsing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.grammar.capability.Supertagging.Supertag;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.limit.Workers;

/** Parses many sentences on all the machine's cores, and gives the results in the sentences' order. */
public final class Batch {
    /** A longer sentence may need all the memory that there is, so it is parsed alone. */
    private static final int LONGEST_SHARING = 100;

    /** The words of a sentence, with a tagger's categories for those at some positions, counted from 0. */
    public record Job(List<String> words, Map<Integer, List<Supertag>> tags) {
        public static Job of(List<String> words) {
            return new Job(words, Map.of());
        }
    }

    /** Turns a parse into the little that is kept of it, within what is left of its budget. */
    public interface Digest<R> {
        R of(int index, Parse parse, Budget budget);
    }

    private final Parser parser;
    private final BooleanSupplier cancelled;
    private final ReadWriteLock memory = new ReentrantReadWriteLock(true);

    public Batch(Parser parser, BooleanSupplier cancelled) {
        this.parser = parser;
        this.cancelled = cancelled;
    }

    /** Gives each result to the consumer, on the calling thread, until it answers false or the work is cancelled. */
    public <R> void run(List<Job> jobs, Digest<R> digest, Predicate<R> consumer) {
        Workers.inOrder(
                IntStream.range(0, jobs.size()).boxed().toList(),
                (index, abandoned) -> {
                    Job job = jobs.get(index);
                    BooleanSupplier stopped = () -> abandoned.getAsBoolean() || cancelled.getAsBoolean();
                    BiFunction<Parse, Budget, R> finish = (parse, budget) -> digest.of(index, parse, budget);
                    // Memory may have run out through another sentence's fault, so this one then gets a turn alone.
                    return (job.words.size() > LONGEST_SHARING
                                    ? Optional.<R>empty()
                                    : attempt(job, false, stopped, finish))
                            .or(() -> attempt(job, true, stopped, finish))
                            .orElseThrow();
                },
                result -> !cancelled.getAsBoolean() && consumer.test(result));
    }

    private <R> Optional<R> attempt(
            Job job, boolean alone, BooleanSupplier stopped, BiFunction<Parse, Budget, R> finish) {
        Lock lock = alone ? memory.writeLock() : memory.readLock();
        lock.lock();
        try {
            Budget budget = parser.budget(stopped);
            Parse parse = parser.parse(job.words, job.tags, budget, Trace.NONE, early -> {});
            boolean crowded =
                    !alone && parse.limit().equals(LimitReached.memory().getMessage());
            return crowded ? Optional.empty() : Optional.of(finish.apply(parse, budget));
        } finally {
            lock.unlock();
        }
    }
}
