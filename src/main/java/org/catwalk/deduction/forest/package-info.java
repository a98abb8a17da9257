/**
 * The packed forest: its edges, its exact count, and its derivations by number or by score. Start at
 * {@link org.catwalk.deduction.forest.Forest}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.deduction.forest;

import org.jspecify.annotations.NullMarked;
