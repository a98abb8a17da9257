/**
 * Catwalk's Java API: the types of this package, and nothing below it. Start at {@link org.catwalk.Catwalk}.
 */
@NullMarked
package org.catwalk;

import org.jspecify.annotations.NullMarked;
