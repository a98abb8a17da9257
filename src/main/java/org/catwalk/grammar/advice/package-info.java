/**
 * What a formalism tells the adviser about a sentence that has the wrong verdict.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.grammar.advice;

import org.jspecify.annotations.NullMarked;
