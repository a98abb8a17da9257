/** The texts that are open, and the files that they are kept in: loading, saving, following changes on disk, and
 * drafts. Start at {@link org.catwalk.ide.model.files.OpenFiles}.
 *
 * <p>Internal: not part of the Java API. */
@NullMarked
package org.catwalk.ide.model.files;

import org.jspecify.annotations.NullMarked;
