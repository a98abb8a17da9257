package org.catwalk.ide.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.catwalk.deduction.trace.AgendaOrder;
import org.catwalk.deduction.trace.Step;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;

/** Runs a parse only as far as someone wants to see, so that the first steps of an endless one show at once. */
final class Recording implements Trace.Watcher {
    private static final int FIRST_STRETCH = 5000;

    private final BiConsumer<Recording, Tape> listener;
    private final List<Step> steps = new ArrayList<>();
    private final Semaphore wanted = new Semaphore(0);
    private volatile boolean stopped;
    private final Set<Step> waiting = new HashSet<>();
    private Budget budget = Budget.unlimited();
    private int pauseAt = FIRST_STRETCH;

    /** The listener is called on the parser's thread, at each pause and at the end. */
    Recording(BiConsumer<Recording, Tape> listener) {
        this.listener = listener;
    }

    void run(Parser parser, List<String> words, boolean failures, AgendaOrder order) {
        budget = parser.budget(() -> stopped);
        Parse parse = parser.parse(words, budget, Trace.to(this, failures, order));
        if (!stopped) {
            listener.accept(this, tape(true, parse.limit()));
        }
    }

    /** Lets a paused parse run as far again. */
    void goOn() {
        wanted.release();
    }

    void stop() {
        stopped = true;
        wanted.release();
    }

    @Override
    public void queued(Step step) {
        waiting.add(step);
    }

    @Override
    public void taken(Step step) {
        waiting.remove(step);
        steps.add(step);
        if (steps.size() == pauseAt && !stopped) {
            pauseAt *= 2;
            listener.accept(this, tape(false, ""));
            budget.idle(wanted::acquireUninterruptibly);
        }
    }

    private Tape tape(boolean finished, String limit) {
        return Tape.of(
                Stream.concat(steps.stream(), waiting.stream().sorted(Step.AGENDA_ORDER))
                        .toList(),
                steps.size(),
                finished,
                limit);
    }
}
