package org.catwalk.grammar;

import java.util.Optional;
import java.util.function.Function;
import org.catwalk.deduction.Step;
import org.catwalk.figure.Figure;

/** A figure beside the agenda that is about one step, such as the sum that the step does. */
public record Inset(String title, Function<Step, Optional<Figure>> figure) {}
