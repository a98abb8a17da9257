/**
 * A proof as a term, in natural deduction and in sequents; and proving by hand.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.lambek.reading;

import org.jspecify.annotations.NullMarked;
