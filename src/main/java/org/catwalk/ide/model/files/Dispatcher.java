package org.catwalk.ide.model.files;

/** Hands work from the thread that owns the models to another thread, and back. */
public interface Dispatcher {
    /** Runs the work on another thread. If it throws, {@code ifFailed} runs on the owner's thread. */
    void run(int afterMillis, Runnable work, Runnable ifFailed);

    /** Runs the action on the owner's thread. */
    void back(Runnable action);
}
