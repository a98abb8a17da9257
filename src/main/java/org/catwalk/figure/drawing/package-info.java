/**
 * What is drawn: shapes, their inks and faces, and the regions that answer a click. Start at
 * {@link org.catwalk.figure.drawing.Drawing}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.figure.drawing;

import org.jspecify.annotations.NullMarked;
