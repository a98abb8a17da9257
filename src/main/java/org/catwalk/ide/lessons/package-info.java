/**
 * The pane that guides a student through a lesson.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.ide.lessons;

import org.jspecify.annotations.NullMarked;
