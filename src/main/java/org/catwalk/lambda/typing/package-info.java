/** The statements {@code type}, {@code const} and {@code pointwise}, and the check of a file's meanings against
 * them. Start at {@link org.catwalk.lambda.typing.Declarations}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.lambda.typing;

import org.jspecify.annotations.NullMarked;
