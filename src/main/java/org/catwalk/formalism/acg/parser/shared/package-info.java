/** What all the algorithms work on: a problem, one instance of it, and a run. Start at
 * {@link org.catwalk.formalism.acg.parser.shared.Instance}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.parser.shared;

import org.jspecify.annotations.NullMarked;
