package org.catwalk.formalism.acg.parser.shared;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.source.Origin;

/** A narrator that also draws the side tables of its algorithm. */
public interface Illustrator {
    String RULES = "Compiled rules";
    String FACTS = "Positions";
    String OPEN = "Open items";

    Optional<Figure> figure(String title, Step step);

    /** Returns what the goal tree calls a step. */
    default String heading(Step step) {
        return step.explanation().rule();
    }

    static Table.Row row(String mark, String text, Origin origin) {
        return new Table.Row(List.of(new Caption(mark, Ink.RULE), new Caption(text, Ink.FEATURE)), origin);
    }

    /** An entry's variables are a, b, c, … */
    static List<String> letters(int[] variables) {
        return Arrays.stream(variables)
                .mapToObj(v -> (char) ('a' + v % 26) + (v < 26 ? "" : Integer.toString(v / 26)))
                .toList();
    }
}
