/**
 * The options of parsing, and the values that a user gives them. Start at {@link org.catwalk.grammar.option.Settings}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.grammar.option;

import org.jspecify.annotations.NullMarked;
