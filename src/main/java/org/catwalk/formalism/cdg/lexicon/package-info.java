/**
 * Categories, their normal form, and the reading and checking of a {@code .cdg} file. Start at
 * {@link org.catwalk.formalism.cdg.lexicon.DependencyCategory}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cdg.lexicon;

import org.jspecify.annotations.NullMarked;
