/**
 * Lexicons, and the reading and type checking of an {@code .acg} file. Start at
 * {@link org.catwalk.formalism.acg.lexicon.BlockReader}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.lexicon;

import org.jspecify.annotations.NullMarked;
