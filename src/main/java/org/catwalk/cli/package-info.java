/**
 * The commands. They know no formalism and load no JavaFX class. Start at {@link org.catwalk.cli.Cli}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.cli;

import org.jspecify.annotations.NullMarked;
