/**
 * Reads and checks a {@code .pcg} file. Start at {@link org.catwalk.formalism.pcg.lexicon.LexiconReader}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.pcg.lexicon;

import org.jspecify.annotations.NullMarked;
