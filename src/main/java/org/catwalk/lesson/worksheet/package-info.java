/** Worksheets: sentences with blank derivations, and their answer key. Start at
 * {@link org.catwalk.lesson.worksheet.ExerciseSheet}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.lesson.worksheet;

import org.jspecify.annotations.NullMarked;
