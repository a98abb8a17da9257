/**
 * Reads, types and checks a {@code .cclg} file. Start at {@link org.catwalk.formalism.cclg.lexicon.LexiconReader}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cclg.lexicon;

import org.jspecify.annotations.NullMarked;
