/**
 * An abstract term with its realizations, proof and complexity profile. Start at
 * {@link org.catwalk.formalism.acg.reading.TermReading}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.reading;

import org.jspecify.annotations.NullMarked;
