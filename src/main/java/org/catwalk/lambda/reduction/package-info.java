/** Reduction one redex at a time, and the exercise that asks a student for the next step. Start at
 * {@link org.catwalk.lambda.reduction.Reduction}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.lambda.reduction;

import org.jspecify.annotations.NullMarked;
