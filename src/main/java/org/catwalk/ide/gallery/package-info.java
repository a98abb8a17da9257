/** The page of samples and lessons. Start at {@link org.catwalk.ide.gallery.Gallery}.
 *
 * <p>Internal: not part of the Java API. */
@NullMarked
package org.catwalk.ide.gallery;

import org.jspecify.annotations.NullMarked;
