/** The adviser, which finds the mistake behind an unexpected verdict. Start at {@link org.catwalk.analysis.advice.Adviser}.
 *
 * <p>Internal: not part of the Java API. */
@NullMarked
package org.catwalk.analysis.advice;

import org.jspecify.annotations.NullMarked;
