/**
 * The controls that several panes use. Start at {@link org.catwalk.ide.control.FigureView}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.ide.control;

import org.jspecify.annotations.NullMarked;
