/**
 * The JavaFX application: the window, its menus and its tabs. State lives in {@code model}, and the panes share it
 * instead of calling each other. Start at {@link org.catwalk.ide.Workbench}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.ide;

import org.jspecify.annotations.NullMarked;
