/**
 * The algorithm for every grammar, which unifies. Start at {@link org.catwalk.formalism.pcg.parser.chart.ChartParser}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.pcg.parser.chart;

import org.jspecify.annotations.NullMarked;
