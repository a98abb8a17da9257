/** Models as they are written, without types: reading and drawing them. Start at {@link org.catwalk.semantics.model.Model}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.semantics.model;

import org.jspecify.annotations.NullMarked;
