/**
 * The textbook algorithm for grammars with no variable, product or empty word.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.pcg.parser.cky;

import org.jspecify.annotations.NullMarked;
