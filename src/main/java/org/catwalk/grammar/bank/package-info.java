/** What a formalism implements so that its treebanks can be read, and its grammars compared with their trees.
 *
 * <p>Internal: not part of the Java API. */
@NullMarked
package org.catwalk.grammar.bank;

import org.jspecify.annotations.NullMarked;
