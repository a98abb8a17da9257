/**
 * Untyped λ-terms with pairs: reading, normal forms and printing. Start at {@link org.catwalk.lambda.Term}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.lambda;

import org.jspecify.annotations.NullMarked;
