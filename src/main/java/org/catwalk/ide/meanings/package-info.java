/** The panes about what a reading means.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.ide.meanings;

import org.jspecify.annotations.NullMarked;
