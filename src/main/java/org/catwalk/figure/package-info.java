/**
 * Figures as data. A {@link org.catwalk.figure.Figure} is laid out into a {@link org.catwalk.figure.drawing.Drawing} of plain
 * shapes, which a screen or a file only has to paint. Nothing here needs a display or knows a formalism.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.figure;

import org.jspecify.annotations.NullMarked;
