/**
 * Lexicons of slash categories with λ-terms, in the syntax of {@code .pcg} files. Start at {@link org.catwalk.lexicon.LexiconReader}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.lexicon;

import org.jspecify.annotations.NullMarked;
