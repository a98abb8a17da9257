/**
 * The rules that rewrite categories, and the counting of valencies that have no partner yet. The parser, the proofs and
 * proving by hand all rest on these. Start at {@link org.catwalk.formalism.cdg.calculus.CalculusRule}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cdg.calculus;

import org.jspecify.annotations.NullMarked;
