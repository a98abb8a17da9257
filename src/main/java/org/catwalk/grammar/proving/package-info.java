/**
 * Proofs that a student builds by hand, a checked move at a time. Start at {@link org.catwalk.grammar.proving.ProofState}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.grammar.proving;

import org.jspecify.annotations.NullMarked;
