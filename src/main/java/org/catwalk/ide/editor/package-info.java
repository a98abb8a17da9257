/** The text editor for grammars, suites and models. Start at {@link org.catwalk.ide.editor.Editor}.
 *
 * <p>Internal: not part of the Java API. */
@NullMarked
package org.catwalk.ide.editor;

import org.jspecify.annotations.NullMarked;
