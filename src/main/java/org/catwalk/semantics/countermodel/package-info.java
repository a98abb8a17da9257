/** The search for a smallest countermodel, with a SAT solver. Start at {@link org.catwalk.semantics.countermodel.Argument}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.semantics.countermodel;

import org.jspecify.annotations.NullMarked;
