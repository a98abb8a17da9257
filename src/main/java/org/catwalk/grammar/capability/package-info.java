/**
 * What only some formalisms can do, each as a small interface. Start at
 * {@link org.catwalk.grammar.capability.Capable}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.grammar.capability;

import org.jspecify.annotations.NullMarked;
