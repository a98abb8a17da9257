package org.catwalk.grammar;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Figure;

/** A figure about one step, given the steps so far. A large one stands beside the chart, not the agenda. */
public record StepPanel(String title, boolean large, BiFunction<List<Step>, Step, Optional<Figure>> figure) {}
