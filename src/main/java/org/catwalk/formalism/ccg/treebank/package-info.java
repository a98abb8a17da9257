/** CCG banks: their three file formats, and the grammars that are extracted from them. Start at {@link org.catwalk.formalism.ccg.treebank.BankReader}.
 *
 * <p>Internal: not part of the Java API. */
@NullMarked
package org.catwalk.formalism.ccg.treebank;

import org.jspecify.annotations.NullMarked;
