/**
 * Feature matrices, as a drawing and as text. Start at {@link org.catwalk.figure.matrix.Matrix}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.figure.matrix;

import org.jspecify.annotations.NullMarked;
