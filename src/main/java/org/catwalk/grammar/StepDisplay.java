package org.catwalk.grammar;

import java.util.List;
import java.util.function.Function;
import org.catwalk.deduction.Step;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.StepFigure;

/**
 * How the stepper shows an algorithm at work.
 *
 * @param hasAgenda whether anything ever waits between two steps
 * @param hasChart whether its items have cells; if not, its large panels take the chart's place
 * @param sideTables the titles of the tables that its steps write rows of
 * @param inference draws one step as premises over a conclusion
 */
public record StepDisplay(
        boolean hasAgenda,
        boolean hasChart,
        List<String> sideTables,
        List<StepPanel> panels,
        Function<Step, Proof> inference) {
    /** The usual display has an agenda and a chart, and nothing else. */
    public static final StepDisplay CHART = new StepDisplay(true, true, List.of(), List.of(), StepFigure::of);

    public StepDisplay with(List<StepPanel> panels) {
        return new StepDisplay(hasAgenda, hasChart, sideTables, panels, inference);
    }

    public StepDisplay withTables(List<String> sideTables) {
        return new StepDisplay(hasAgenda, hasChart, sideTables, panels, inference);
    }
}
