/**
 * The Lambek calculus: L, L* and NL. Start at {@link org.catwalk.formalism.lambek.Lambek}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.lambek;

import org.jspecify.annotations.NullMarked;
