/**
 * Sentences as words, near spellings, and the {@link org.catwalk.text.Prose} in which Catwalk explains itself.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.text;

import org.jspecify.annotations.NullMarked;
