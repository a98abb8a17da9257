/**
 * Adds the choice of calculus to the advice that all slash categories get.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.lambek.advice;

import org.jspecify.annotations.NullMarked;
