/**
 * The limits on time, items, memory and depth that end long work, and ways to share it out or put it off. Start at
 * {@link org.catwalk.limit.Budget}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.limit;

import org.jspecify.annotations.NullMarked;
