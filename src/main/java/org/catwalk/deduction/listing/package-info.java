/**
 * Results that are counted and fetched by their number, and what tells them apart. Start at
 * {@link org.catwalk.deduction.listing.Derivations}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.deduction.listing;

import org.jspecify.annotations.NullMarked;
