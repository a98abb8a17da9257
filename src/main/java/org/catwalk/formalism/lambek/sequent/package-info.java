/**
 * Sequents, the rules that take them apart, and the checks that prune them.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.lambek.sequent;

import org.jspecify.annotations.NullMarked;
