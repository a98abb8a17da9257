/** Picks a lexicon, a goal and an algorithm, and runs it. Each algorithm has a package below this one, with a file
 * for each rule. Start at {@link org.catwalk.formalism.acg.parser.Method}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.parser;

import org.jspecify.annotations.NullMarked;
