/** The algorithm {@code chart}: Earley parsing over tuples of positions. Start at
 * {@link org.catwalk.formalism.acg.parser.chart.EarleyParser}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.parser.chart;

import org.jspecify.annotations.NullMarked;
