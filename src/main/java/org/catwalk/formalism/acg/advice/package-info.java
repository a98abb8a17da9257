/** Guesses at the mistake in an {@code .acg} file, as edits to its signatures and lexicons. Start at
 * {@link org.catwalk.formalism.acg.advice.AcgProposer}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.advice;

import org.jspecify.annotations.NullMarked;
