/** What is checked as the user types: the problems of the texts, and the suite. Start at {@link org.catwalk.ide.checks.Checks}.
 *
 * <p>Internal: not part of the Java API. */
@NullMarked
package org.catwalk.ide.checks;

import org.jspecify.annotations.NullMarked;
