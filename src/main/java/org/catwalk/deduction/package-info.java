/**
 * The engine that every parser runs on: the agenda and the chart. It knows no formalism. Start at
 * {@link org.catwalk.deduction.Deduction}. Its parts build on one another in the order {@code rule}, {@code listing},
 * {@code trace}, {@code forest}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.deduction;

import org.jspecify.annotations.NullMarked;
