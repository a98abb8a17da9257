/**
 * The five algorithms. {@code chart}, {@code sequent} and {@code incremental} work on tuples of positions; {@code topdown}
 * and {@code tabulated} on terms, by matching. Start at {@link org.catwalk.formalism.acg.parser.AcgAlgorithm}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.parser;

import org.jspecify.annotations.NullMarked;
