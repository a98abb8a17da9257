/** The tab of a treebank: its trees, a summary, extraction and evaluation. Start at {@link org.catwalk.ide.bank.BankPane}.
 *
 * <p>Internal: not part of the Java API. */
@NullMarked
package org.catwalk.ide.bank;

import org.jspecify.annotations.NullMarked;
