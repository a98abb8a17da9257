/**
 * The options and the files that several commands take. Start at {@link org.catwalk.cli.option.Loading}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.cli.option;

import org.jspecify.annotations.NullMarked;
