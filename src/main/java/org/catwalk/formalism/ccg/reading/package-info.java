/**
 * Derivations, and the terms that say which of them are one reading.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.ccg.reading;

import org.jspecify.annotations.NullMarked;
