/**
 * A lexicon from a treebank in CoNLL-U. Start at {@link org.catwalk.formalism.cdg.treebank.Extractor}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cdg.treebank;

import org.jspecify.annotations.NullMarked;
