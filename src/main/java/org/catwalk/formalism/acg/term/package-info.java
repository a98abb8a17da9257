/**
 * Typed λ-terms in normal form, and the signatures that they are built over. Start at
 * {@link org.catwalk.formalism.acg.term.Term}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.term;

import org.jspecify.annotations.NullMarked;
