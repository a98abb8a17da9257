/** The rules of the calculus, one class each. The parser, Prove, generation and the advice all use these. Start at
 * {@link org.catwalk.formalism.cclg.rule.ConstraintRule}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cclg.rule;

import org.jspecify.annotations.NullMarked;
