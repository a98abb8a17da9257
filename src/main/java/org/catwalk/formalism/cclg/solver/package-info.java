/**
 * Whether a description can be made true, and in which ways. Start at {@link org.catwalk.formalism.cclg.solver.Solver}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cclg.solver;

import org.jspecify.annotations.NullMarked;
