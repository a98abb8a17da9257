/**
 * The debugger for the parser: chart, agenda, side tables and the current step. Start at
 * {@link org.catwalk.ide.stepper.StepperPane}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.ide.stepper;

import org.jspecify.annotations.NullMarked;
