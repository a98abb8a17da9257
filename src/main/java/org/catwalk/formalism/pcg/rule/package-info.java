/**
 * The three rules of the calculus. Every algorithm, Prove, generation and each figure take them from here.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.pcg.rule;

import org.jspecify.annotations.NullMarked;
