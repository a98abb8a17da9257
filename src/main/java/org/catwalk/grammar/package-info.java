/**
 * What a formalism implements, and all that the window and the command line know of one. Start at
 * {@link org.catwalk.grammar.Formalism}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.grammar;

import org.jspecify.annotations.NullMarked;
