/**
 * The two algorithms, {@link org.catwalk.formalism.pcg.parser.LinearParser} and
 * {@link org.catwalk.formalism.pcg.parser.ChartParser}. Each has its items, a replay that turns one derivation into a
 * tree, and a narrator that puts its steps into words.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.pcg.parser;

import org.jspecify.annotations.NullMarked;
