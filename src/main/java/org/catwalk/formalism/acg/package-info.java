/**
 * Abstract categorial grammars, after Salvati's slides, in ACGtk's file syntax. A {@code lexicon} translates each
 * {@code term} of one signature into another, and a {@code parser} runs that backwards. Start at
 * {@link org.catwalk.formalism.acg.Acg}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.acg;

import org.jspecify.annotations.NullMarked;
