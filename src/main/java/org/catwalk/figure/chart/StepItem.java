package org.catwalk.figure.chart;

import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.drawing.Subject;

/** What an item of the chart or a row of the goal tree stands for. */
public record StepItem(Step step) implements Subject {}
