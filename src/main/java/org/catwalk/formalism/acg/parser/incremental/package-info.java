/** The algorithms {@code incremental} and {@code slides}, which read word by word. Start at
 * {@link org.catwalk.formalism.acg.parser.incremental.IncrementalParser}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.parser.incremental;

import org.jspecify.annotations.NullMarked;
