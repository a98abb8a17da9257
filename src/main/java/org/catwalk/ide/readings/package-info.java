/**
 * The sentence, its verdict and its readings. Start at {@link org.catwalk.ide.readings.ReadingsPane}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.ide.readings;

import org.jspecify.annotations.NullMarked;
