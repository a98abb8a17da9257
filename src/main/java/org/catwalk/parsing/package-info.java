/**
 * Runs an algorithm on a sentence, and adds what every formalism shares: unknown words, limits and the verdict. Start
 * at {@link org.catwalk.parsing.Parser}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.parsing;

import org.jspecify.annotations.NullMarked;
