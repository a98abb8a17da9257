/** The rules of the sequent calculus, one in each file. The search, proofs by hand and the readings all use these. Start at {@code SequentRule}. */
@NullMarked
package org.catwalk.formalism.lambek.rule;

import org.jspecify.annotations.NullMarked;
