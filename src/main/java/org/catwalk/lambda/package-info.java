/** The one λ-calculus. {@link org.catwalk.lambda.Term} is the term and {@link org.catwalk.lambda.Type} its optional
 * type. {@link org.catwalk.lambda.Normaliser} and {@link org.catwalk.lambda.LongForm} read normal forms back from one
 * machine, and the package {@code reduction} goes a redex at a time. A grammar's {@link org.catwalk.lambda.Logic} makes
 * the {@link org.catwalk.lambda.Meaning} of each phrase.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.lambda;

import org.jspecify.annotations.NullMarked;
