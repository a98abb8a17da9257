/**
 * Advice for any lexicon of slash categories. A formalism describes its file as a
 * {@link org.catwalk.grammar.advice.slash.SlashLexicon}, and {@link org.catwalk.grammar.advice.slash.SlashProposer} does the rest.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.grammar.advice.slash;

import org.jspecify.annotations.NullMarked;
