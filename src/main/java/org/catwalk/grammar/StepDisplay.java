package org.catwalk.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.catwalk.deduction.trace.Step;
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
        Function<Step, Proof> inference,
        List<Notation> legend) {
    /** A row of the legend: an item or a sign as the stepper writes it, and one plain sentence on how to read it. */
    public record Notation(String example, String meaning) {}

    public StepDisplay(
            boolean hasAgenda,
            boolean hasChart,
            List<String> sideTables,
            List<StepPanel> panels,
            Function<Step, Proof> inference) {
        this(hasAgenda, hasChart, sideTables, panels, inference, List.of());
    }

    /** The usual display has an agenda and a chart, and nothing else. */
    public static final StepDisplay CHART = new StepDisplay(true, true, List.of(), List.of(), StepFigure::of);

    public StepDisplay with(List<StepPanel> panels) {
        return new StepDisplay(hasAgenda, hasChart, sideTables, panels, inference, legend);
    }

    public StepDisplay withTables(List<String> sideTables) {
        return new StepDisplay(hasAgenda, hasChart, sideTables, panels, inference, legend);
    }

    /** Adds a row to the legend. */
    public StepDisplay explaining(String example, String meaning) {
        List<Notation> rows = new ArrayList<>(legend);
        rows.add(new Notation(example, meaning));
        return new StepDisplay(hasAgenda, hasChart, sideTables, panels, inference, List.copyOf(rows));
    }
}
