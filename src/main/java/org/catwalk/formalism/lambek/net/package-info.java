/** Proof nets: the trees of a sequent's categories, with links between their atoms. Start at {@code Net}. */
@NullMarked
package org.catwalk.formalism.lambek.net;

import org.jspecify.annotations.NullMarked;
