/**
 * Where a command reads and writes, and how it ends. Start at {@link org.catwalk.cli.terminal.Terminal}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.cli.terminal;

import org.jspecify.annotations.NullMarked;
