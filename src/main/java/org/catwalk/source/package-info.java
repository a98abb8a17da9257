/**
 * Files as people save them, places in them, and the {@link org.catwalk.source.Scanner} that every reader is built on.
 * The scanner reports the tokens it passes, so the editor's colouring cannot disagree with a reader.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.source;

import org.jspecify.annotations.NullMarked;
