/**
 * Polymorphic categorial grammars, after Capelletti and Tamburini. A text becomes a {@code lexicon}, a {@code parser}
 * finds trees, and each tree is a {@code reading}. Start at {@link org.catwalk.formalism.pcg.Pcg}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.pcg;

import org.jspecify.annotations.NullMarked;
