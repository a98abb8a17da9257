/**
 * The sentences of a grammar, built by length. Start at {@link org.catwalk.grammar.generation.Language}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.grammar.generation;

import org.jspecify.annotations.NullMarked;
