package org.catwalk.grammar;

import java.util.Optional;
import java.util.function.Function;
import org.catwalk.deduction.Step;
import org.catwalk.figure.Figure;

/** A figure about one step, such as the sum that it does. A large one stands beside the chart, not the agenda. */
public record Inset(String title, boolean large, Function<Step, Optional<Figure>> figure) {}
