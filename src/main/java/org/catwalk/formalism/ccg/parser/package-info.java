/**
 * The combinators, and the chart parser that uses them.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.ccg.parser;

import org.jspecify.annotations.NullMarked;
