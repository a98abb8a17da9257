/** Guesses at the mistake in a {@code .ccg} file: the slips that all slash categories share, and the obstacles that only CCG has. Start at {@link org.catwalk.formalism.ccg.advice.CcgProposer}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.ccg.advice;

import org.jspecify.annotations.NullMarked;
