/** The rules Lambda, Variable and Constant, which build a term from its goal down. {@code topdown}, {@code tabulated},
 * {@code sequent} and proving by hand all use them. Start at {@link org.catwalk.formalism.acg.parser.goal.Move}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.parser.goal;

import org.jspecify.annotations.NullMarked;
