/** Readings, which are classes of derivations with equal models, and their figures. Start at
 * {@link org.catwalk.formalism.cclg.reading.GoalItems}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cclg.reading;

import org.jspecify.annotations.NullMarked;
