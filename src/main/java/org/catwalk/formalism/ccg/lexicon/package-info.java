/**
 * CCG's categories, and the reader of NLTK's lexicons.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.ccg.lexicon;

import org.jspecify.annotations.NullMarked;
