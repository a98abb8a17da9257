/** The chart parser that all three algorithms run, and the ways to look ahead of it. Start at
 * {@link org.catwalk.formalism.cclg.parser.ChartParser}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cclg.parser;

import org.jspecify.annotations.NullMarked;
