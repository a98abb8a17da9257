/**
 * Results as they are printed, in text and in JSON. Start at {@link org.catwalk.cli.report.ParsePrinter}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.cli.report;

import org.jspecify.annotations.NullMarked;
