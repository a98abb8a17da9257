/**
 * Constraint categorial grammars, after Damas and Moreira. A {@code lexicon} gives words a {@code description}, and the
 * {@code parser} keeps a phrase only if the {@code solver} can make its description true. Start at
 * {@link org.catwalk.formalism.cclg.Cclg}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cclg;

import org.jspecify.annotations.NullMarked;
