/**
 * A quick first pass over a sentence whose words have hundreds of weighted categories. It finds the few that can be in one
 * of the best readings, and A* then runs on those. Start at {@link org.catwalk.formalism.cdg.parser.viterbi.ScoreSieve}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cdg.parser.viterbi;

import org.jspecify.annotations.NullMarked;
