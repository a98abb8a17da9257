/** The rules of CCG. Each file holds one family of rules whole: schema, conditions, meaning and explanation. Start at {@link org.catwalk.formalism.ccg.rule.Combinator}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.ccg.rule;

import org.jspecify.annotations.NullMarked;
