/** Guesses the mistake behind a wrong verdict, for the adviser to try. Start at {@link org.catwalk.formalism.cdg.advice.DependencyProposer}. */
@NullMarked
package org.catwalk.formalism.cdg.advice;

import org.jspecify.annotations.NullMarked;
