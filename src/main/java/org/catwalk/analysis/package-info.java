/**
 * What works on any grammar. Start at {@link org.catwalk.analysis.Suite}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.analysis;

import org.jspecify.annotations.NullMarked;
