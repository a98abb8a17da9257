/**
 * The engine that every parser runs on: agenda, chart, packed forest, budget and trace. It knows no formalism. Start at
 * {@link org.catwalk.deduction.Deduction}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.deduction;

import org.jspecify.annotations.NullMarked;
