/**
 * Descriptions: as written, an {@link org.catwalk.formalism.cclg.description.Expression}, and in normal form, a
 * {@link org.catwalk.formalism.cclg.description.Description}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cclg.description;

import org.jspecify.annotations.NullMarked;
