/** The algorithm {@code tabulated}, which expands each goal once. {@code sequent} runs it on other goals.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg.parser.tabulated;

import org.jspecify.annotations.NullMarked;
