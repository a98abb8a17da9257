/** Goals that hold an object term, and the linear matching that splits them. Start at
 * {@link org.catwalk.formalism.acg.parser.matching.TermGoal}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.parser.matching;

import org.jspecify.annotations.NullMarked;
