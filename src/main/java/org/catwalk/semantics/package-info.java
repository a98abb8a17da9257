/** What meanings say of the world: the formulas of a sentence, and how they compare. The packages below it hold
 * models, truth in a model, and the search for countermodels. Start at {@link org.catwalk.semantics.Arguments}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.semantics;

import org.jspecify.annotations.NullMarked;
