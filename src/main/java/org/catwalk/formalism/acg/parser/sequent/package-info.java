/** The goals of the algorithm {@code sequent}, which hold tuples of positions in place of terms.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.parser.sequent;

import org.jspecify.annotations.NullMarked;
