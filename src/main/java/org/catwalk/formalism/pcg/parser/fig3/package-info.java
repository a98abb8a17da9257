/**
 * The paper's Fig. 3 as printed, faults included, with {@code linear} beside it for the right answer.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.pcg.parser.fig3;

import org.jspecify.annotations.NullMarked;
