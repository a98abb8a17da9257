/** Signatures, how their terms are printed, and the positions of a term. The terms themselves are those of
 * {@link org.catwalk.lambda}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.term;

import org.jspecify.annotations.NullMarked;
