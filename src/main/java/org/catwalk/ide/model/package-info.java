/**
 * The state behind a grammar's tab. It needs no window, and all that is slow goes through a
 * {@link org.catwalk.ide.model.Job}. Start at {@link org.catwalk.ide.model.Session}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.ide.model;

import org.jspecify.annotations.NullMarked;
