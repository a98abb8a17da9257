/** Proofs that a student makes, in sequents or as a net. Both start with {@code Choosing}. */
@NullMarked
package org.catwalk.formalism.lambek.proving;

import org.jspecify.annotations.NullMarked;
