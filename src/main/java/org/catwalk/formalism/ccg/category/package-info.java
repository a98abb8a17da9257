/** The categories of CCG, with their features and slash modes, and how two of them match. Start at {@link org.catwalk.formalism.ccg.category.Category}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.ccg.category;

import org.jspecify.annotations.NullMarked;
