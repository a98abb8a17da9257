/**
 * What someone sees who watches a parser. Start at {@link org.catwalk.deduction.trace.Step}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.deduction.trace;

import org.jspecify.annotations.NullMarked;
