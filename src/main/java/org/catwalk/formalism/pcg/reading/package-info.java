/**
 * From a bare {@link org.catwalk.formalism.pcg.reading.Tree} to its typing, meaning and proofs. Nothing here knows which
 * algorithm found the tree.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.pcg.reading;

import org.jspecify.annotations.NullMarked;
