package org.catwalk.deduction.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntConsumer;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/** The agenda as a watcher sees it, on which repeats and failures wait their turn among the new items. */
public final class Recorder<I> {
    public static final int NO_ITEM = -1;

    private record Waiting(Step step, int item) {}

    private final Trace trace;
    private final Narrator<I> narrator;
    private final Queue<Waiting> agenda = new PriorityQueue<>(Comparator.comparing(Waiting::step, Step.AGENDA_ORDER));
    private final List<Step> firstSteps = new ArrayList<>();
    private final List<I> items = new ArrayList<>();
    private final List<Integer> conditions = new ArrayList<>();
    private @Nullable Step current;
    private boolean byScore;
    private int taken;

    public Recorder(Trace trace, Narrator<I> narrator) {
        this.trace = trace;
        this.narrator = narrator;
    }

    public boolean showsFailures() {
        return trace.showsFailures();
    }

    public void given(int condition) {
        conditions.add(condition);
    }

    public void orderByScore() {
        byScore = true;
    }

    public void queue(Rule rule, I item, int id, int[] premises, @Nullable Scores scores) {
        List<Integer> from = Arrays.stream(premises).boxed().toList();
        Step.Fate fate = id == NO_ITEM ? Step.Fate.FAILED : id < items.size() ? Step.Fate.REPEAT : Step.Fate.NEW;
        Inference<I> inference = new Inference<>(rule, item, pick(items, from), pick(items, conditions));
        Step step = new Step(
                fate,
                fate == Step.Fate.REPEAT ? firstSteps.get(id) : null,
                pick(firstSteps, from),
                pick(firstSteps, conditions),
                new Step.Telling<>(narrator, inference),
                scores);
        conditions.clear();
        if (fate == Step.Fate.NEW) {
            firstSteps.add(step);
            items.add(item);
        } else if (scores != null
                && scores.inside() > step.first().scores().orElseThrow().inside()) {
            step.overtake();
            firstSteps.set(id, step);
        }
        if (current != null) {
            current.add(step);
        }
        trace.queue(step, byScore);
        agenda.add(new Waiting(step, id));
    }

    public void run(IntConsumer takeItem, Budget budget) {
        while (!agenda.isEmpty()) {
            runToItem(takeItem, budget);
        }
    }

    /** Takes the waiting steps up to and including the first that has a new item. */
    public void runToItem(IntConsumer takeItem, Budget budget) {
        boolean isNew = false;
        while (!isNew && !agenda.isEmpty()) {
            budget.tick();
            Waiting next = agenda.remove();
            current = next.step;
            trace.begin(next.step);
            isNew = next.step.fate() == Step.Fate.NEW;
            if (isNew) {
                taken++;
                takeItem.accept(next.item);
            }
            trace.end(next.step, agenda.size(), items.size() - taken);
        }
        current = null;
    }

    /** These items are part of some derivation of the goal. */
    public void markUseful(List<Integer> ids) {
        ids.stream()
                .filter(id -> id < firstSteps.size())
                .forEach(id -> firstSteps.get(id).markUseful());
    }

    private static <T> List<T> pick(List<T> all, List<Integer> ids) {
        return List.copyOf(ids.stream().map(all::get).toList());
    }
}
