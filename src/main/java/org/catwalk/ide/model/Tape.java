package org.catwalk.ide.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.deduction.Place;
import org.catwalk.deduction.Step;

/**
 * The steps of a parse so far. The state at a step is a prefix of it, so going back costs nothing.
 *
 * @param steps those taken, then those still on the agenda
 * @param rows for each row of a side table, the steps that wrote to it
 * @param limit the limit that ended the parse, or empty
 */
public record Tape(List<Step> steps, int taken, Map<Place.Row, List<Step>> rows, boolean finished, String limit) {
    static final Tape EMPTY = new Tape(List.of(), 0, Map.of(), true, "");

    static Tape of(List<Step> steps, int taken, boolean finished, String limit) {
        Map<Place.Row, List<Step>> rows = new LinkedHashMap<>();
        for (Step step : steps.subList(0, taken)) {
            if (step.fate() == Step.Fate.NEW && step.place() instanceof Place.Row row) {
                rows.computeIfAbsent(row, unseen -> new ArrayList<>(2)).add(step);
            }
        }
        return new Tape(List.copyOf(steps), taken, rows, finished, limit);
    }

    /** Counts from 1. */
    public Step step(int number) {
        return steps.get(number - 1);
    }

    /** What waits once the step has been taken. */
    public List<Step> agendaAfter(Step step) {
        return steps.subList(step.number(), step.agendaEnd());
    }

    /** What a row holds once the step has been taken. */
    public List<Step> valuesAfter(Place.Row row, Step step) {
        return rows.getOrDefault(row, List.of()).stream()
                .takeWhile(value -> value.number() <= step.number())
                .toList();
    }
}
