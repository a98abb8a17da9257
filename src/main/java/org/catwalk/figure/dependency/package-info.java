/**
 * Dependency structures, as arcs over the words or as a tree. Start at
 * {@link org.catwalk.figure.dependency.Dependencies}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.figure.dependency;

import org.jspecify.annotations.NullMarked;
