/**
 * Slash categories with products and variables: reading, printing and unification. Start at
 * {@link org.catwalk.category.Category}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.category;

import org.jspecify.annotations.NullMarked;
