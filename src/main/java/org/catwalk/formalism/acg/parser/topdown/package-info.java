/** The algorithm {@code topdown}, which backtracks over a list of goals.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.parser.topdown;

import org.jspecify.annotations.NullMarked;
