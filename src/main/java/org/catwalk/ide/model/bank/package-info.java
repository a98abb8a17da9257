/** The state of a treebank's tab, with no control in it. Start at {@link org.catwalk.ide.model.bank.Browsing}.
 *
 * <p>Internal: not part of the Java API. */
@NullMarked
package org.catwalk.ide.model.bank;

import org.jspecify.annotations.NullMarked;
