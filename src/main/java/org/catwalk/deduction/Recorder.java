package org.catwalk.deduction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The agenda as a watcher sees it, on which repeats and failures wait their turn among the new items. */
final class Recorder<I> {
    static final int NO_ITEM = -1;

    private final Trace trace;
    private final Narrator<I> narrator;
    private final Deque<Step> agenda = new ArrayDeque<>();
    private final List<Step> firstSteps = new ArrayList<>();
    private final List<I> items = new ArrayList<>();
    private final List<Integer> conditions = new ArrayList<>();
    private @Nullable Step current;

    Recorder(Trace trace, Narrator<I> narrator) {
        this.trace = trace;
        this.narrator = narrator;
    }

    boolean showsFailures() {
        return trace.showsFailures();
    }

    void given(int condition) {
        conditions.add(condition);
    }

    void queue(Rule rule, I item, int id, int[] premises) {
        List<Integer> from = Arrays.stream(premises).boxed().toList();
        Step.Fate fate = id == NO_ITEM ? Step.Fate.FAILED : id < items.size() ? Step.Fate.REPEAT : Step.Fate.NEW;
        Inference<I> inference = new Inference<>(rule, item, pick(items, from), pick(items, conditions));
        Step step = new Step(
                trace.nextNumber(),
                fate,
                fate == Step.Fate.REPEAT ? firstSteps.get(id) : null,
                pick(firstSteps, from),
                pick(firstSteps, conditions),
                new Step.Telling<>(narrator, inference));
        conditions.clear();
        if (fate == Step.Fate.NEW) {
            firstSteps.add(step);
            items.add(item);
        }
        if (current != null) {
            current.add(step);
        }
        agenda.add(step);
        trace.watcher().queued(step);
    }

    /** New items leave this agenda in the order they leave the real one, so {@code takeItem} takes the same item. */
    void run(Runnable takeItem, Budget budget) {
        while (!agenda.isEmpty()) {
            budget.tick();
            Step step = agenda.remove();
            current = step;
            if (step.fate() == Step.Fate.NEW) {
                takeItem.run();
            }
            step.taken(step.number() + agenda.size());
            trace.watcher().taken(step);
        }
        current = null;
    }

    private static <T> List<T> pick(List<T> all, List<Integer> ids) {
        return List.copyOf(ids.stream().map(all::get).toList());
    }
}
