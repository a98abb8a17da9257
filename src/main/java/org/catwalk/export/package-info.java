/**
 * Figures and handouts as files. None of it needs a display. Start at {@link org.catwalk.export.FigureFormat}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.export;

import org.jspecify.annotations.NullMarked;
