/**
 * The algorithms {@code pars} and {@code cubic}, which are one deduction in two variants. Start at
 * {@link org.catwalk.formalism.cdg.parser.DependencyParser}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cdg.parser;

import org.jspecify.annotations.NullMarked;
