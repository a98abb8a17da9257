package org.catwalk.ide.model.files;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/** Runs errands to the disk one after the other, so that each one sees all that the one before it did. */
final class Lane {
    /** The part of an errand that touches the disk. It returns what to do afterwards, on the owner's thread. */
    interface Trip {
        Runnable make();
    }

    private final Dispatcher dispatcher;
    private final Deque<Supplier<Trip>> errands = new ArrayDeque<>();

    Lane(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    /** When its turn has come, the errand is asked for its trip, on the owner's thread. */
    void add(Supplier<Trip> errand) {
        errands.add(errand);
        if (errands.size() == 1) {
            start();
        }
    }

    /** Runs the action when the errands so far are done. */
    void then(Runnable action) {
        add(() -> () -> action);
    }

    boolean isIdle() {
        return errands.isEmpty();
    }

    private void start() {
        Trip trip = errands.getFirst().get();
        dispatcher.run(
                0,
                () -> {
                    Runnable afterwards = trip.make();
                    dispatcher.back(() -> finish(afterwards));
                },
                () -> finish(() -> {}));
    }

    private void finish(Runnable afterwards) {
        try {
            afterwards.run();
        } finally {
            errands.removeFirst();
            if (!errands.isEmpty()) {
                start();
            }
        }
    }
}
