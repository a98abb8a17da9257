/**
 * What a rule is, how it is written, and one use of it. Start at {@link org.catwalk.deduction.rule.Rule}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.deduction.rule;

import org.jspecify.annotations.NullMarked;
