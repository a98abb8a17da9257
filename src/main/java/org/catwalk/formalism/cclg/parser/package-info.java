/**
 * The three algorithms, which are one bottom-up {@link org.catwalk.formalism.cclg.parser.Sweep} run in different ways, and
 * the readings that they give.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cclg.parser;

import org.jspecify.annotations.NullMarked;
