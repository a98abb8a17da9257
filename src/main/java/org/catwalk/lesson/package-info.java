/**
 * Lessons, read from Markdown, and the checking of their tasks. Start at {@link org.catwalk.lesson.Lesson}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.lesson;

import org.jspecify.annotations.NullMarked;
