/** The value of a formula in a model, and why it has it. Start at {@link org.catwalk.semantics.truth.Evaluation}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.semantics.truth;

import org.jspecify.annotations.NullMarked;
