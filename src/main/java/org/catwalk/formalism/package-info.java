/**
 * The list of formalisms, and each in a package of its own. None of them imports another.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism;

import org.jspecify.annotations.NullMarked;
