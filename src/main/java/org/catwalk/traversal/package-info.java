/**
 * Walks over trees that need no recursion, so that depth is no fault.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.traversal;

import org.jspecify.annotations.NullMarked;
