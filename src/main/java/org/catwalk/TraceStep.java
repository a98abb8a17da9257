package org.catwalk;

import java.util.List;
import org.catwalk.deduction.trace.Step;
import org.catwalk.limit.DeepStack;

/** One step of a parser, as {@code catwalk trace} prints it. */
public final class TraceStep {
    private final Step step;

    TraceStep(Step step) {
        this.step = step;
    }

    /** Counts from 1. */
    public int number() {
        return step.number();
    }

    public String rule() {
        return DeepStack.call(() -> step.explanation().rule());
    }

    /** The numbers of the earlier steps that it builds on. */
    public List<Integer> premises() {
        return step.grounds().stream().map(Step::number).toList();
    }

    public String conclusion() {
        return DeepStack.call(step::text);
    }

    /** One plain sentence on what happened. */
    public String explanation() {
        return DeepStack.call(() -> step.explanation().sentence().toString());
    }
}
