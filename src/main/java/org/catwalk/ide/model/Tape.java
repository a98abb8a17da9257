package org.catwalk.ide.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Step;

/**
 * The steps of a parse so far. The state at a step is a prefix of it, so going back costs nothing.
 *
 * @param steps those taken, then those still on the agenda
 * @param rows for each row of a side table, the steps that wrote to it
 * @param limit the limit that ended the parse, or empty
 */
public record Tape(
        List<Step> steps,
        int taken,
        Map<Place.Row, List<Step>> rows,
        boolean finished,
        String limit,
        boolean hasPaperNotation) {
    private static final int SEARCHED_FOR_NOTATION = 500;

    static final Tape EMPTY = new Tape(List.of(), 0, Map.of(), true, "", false);

    static Tape of(List<Step> steps, int taken, boolean finished, String limit) {
        Map<Place.Row, List<Step>> rows = new LinkedHashMap<>();
        for (Step step : steps.subList(0, taken)) {
            if (step.fate() == Step.Fate.NEW && step.place() instanceof Place.Row row) {
                rows.computeIfAbsent(row, unseen -> new ArrayList<>(2)).add(step);
            }
        }
        return new Tape(
                steps,
                taken,
                rows,
                finished,
                limit,
                steps.stream()
                        .limit(SEARCHED_FOR_NOTATION)
                        .anyMatch(step -> step.paper().isPresent()));
    }

    /** Returns the step with this number, which counts from 1. */
    public Step step(int number) {
        return steps.get(number - 1);
    }

    /** Lists the first items that wait once the step has been taken, the next first. */
    public List<Step> agendaAfter(Step step, int most) {
        List<Step> waiting = new ArrayList<>();
        for (int i = step.number(); i < steps.size() && waiting.size() < Math.min(most, step.waiting()); i++) {
            if (steps.get(i).queuedBy() <= step.number()) {
                waiting.add(steps.get(i));
            }
        }
        return waiting;
    }

    /** Lists the first few steps that build on this one's item. */
    public List<Step> usesOf(Step step, int most) {
        Step item = step.first();
        return steps.subList(0, taken).stream()
                .filter(later -> later.fate() != Step.Fate.FAILED
                        && (later.premises().contains(item)
                                || later.conditions().contains(item)))
                .limit(most)
                .toList();
    }

    /** Tells whether the parse has run to its end, so that it is known which items are in a reading. */
    public boolean isSettled() {
        return finished && limit.isEmpty();
    }

    /** Returns what a row holds once the step has been taken. */
    public List<Step> valuesAfter(Place.Row row, Step step) {
        return rows.getOrDefault(row, List.of()).stream()
                .takeWhile(value -> value.number() <= step.number())
                .toList();
    }
}
