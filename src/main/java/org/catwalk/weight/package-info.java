/**
 * What weighted grammars share: exact {@link org.catwalk.weight.Weight weights}, the
 * {@link org.catwalk.weight.WordPattern patterns} that stand for words which a lexicon lacks, and learning such patterns
 * from a treebank. It knows no formalism.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.weight;

import org.jspecify.annotations.NullMarked;
