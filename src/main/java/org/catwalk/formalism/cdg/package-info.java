/**
 * Categorial dependency grammars, after Dekhtyar and Dikovsky. A text becomes a {@code lexicon}, a {@code parser} finds
 * dependency structures, each is a {@code reading}, and a {@code treebank} gives a lexicon. Start at
 * {@link org.catwalk.formalism.cdg.Cdg}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cdg;

import org.jspecify.annotations.NullMarked;
