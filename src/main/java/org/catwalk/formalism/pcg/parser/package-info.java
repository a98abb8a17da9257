/**
 * What the algorithms share: found and active items, the rules Lexicon and Goal, and their wording. Each algorithm has a
 * package below this one, with a file for each of its rules.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.pcg.parser;

import org.jspecify.annotations.NullMarked;
