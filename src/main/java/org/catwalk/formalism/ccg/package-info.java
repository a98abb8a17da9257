/**
 * Combinatory categorial grammars, in NLTK's lexicon format. Start at {@link org.catwalk.formalism.ccg.Ccg}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.ccg;

import org.jspecify.annotations.NullMarked;
