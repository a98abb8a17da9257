package org.catwalk.grammar;

import org.catwalk.figure.Figure;
import java.util.function.Function;
import java.util.Optional;
import org.catwalk.deduction.Step;
/** A figure beside the agenda that is about one step, such as the sum that the step does. */
public record Inset(String title, Function<Step, Optional<Figure>> figure) {}
