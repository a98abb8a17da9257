package org.catwalk.grammar.capability;

import java.util.Optional;
import org.catwalk.figure.Figure;
import org.catwalk.text.Prose;

/**
 * One move of a computation that a parser's step does in passing, such as a rewrite by a solver.
 *
 * @param before what is rewritten, with the redex marked
 * @param state what the computation knows afterwards, if it keeps anything beside its term
 */
public record InnerStep(String rule, Prose sentence, Prose before, Prose after, Optional<Figure> state) {}
