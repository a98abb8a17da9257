/** Why a sentence has the wrong verdict, and the changes that may mend it. Start at
 * {@link org.catwalk.formalism.cclg.advice.ConstraintProposer}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cclg.advice;

import org.jspecify.annotations.NullMarked;
