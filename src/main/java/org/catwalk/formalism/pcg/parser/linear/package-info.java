/**
 * The polynomial algorithm for linear grammars. Start at {@link org.catwalk.formalism.pcg.parser.linear.LinearParser}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.pcg.parser.linear;

import org.jspecify.annotations.NullMarked;
