/** Treebanks of any formalism: reading one, surveying it, and holding a grammar to its trees. Start at {@link org.catwalk.analysis.bank.Bank}.
 *
 * <p>Internal: not part of the Java API. */
@NullMarked
package org.catwalk.analysis.bank;

import org.jspecify.annotations.NullMarked;
