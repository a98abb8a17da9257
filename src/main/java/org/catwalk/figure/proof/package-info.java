/**
 * Proofs and syntax trees, and how each is laid out. Start at {@link org.catwalk.figure.proof.Proof}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.figure.proof;

import org.jspecify.annotations.NullMarked;
