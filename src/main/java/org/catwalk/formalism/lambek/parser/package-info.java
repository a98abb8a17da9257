/**
 * The focused search for proofs, and its story.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.lambek.parser;

import org.jspecify.annotations.NullMarked;
