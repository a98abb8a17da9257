/**
 * Figures of a whole search: its chart, its tree of goals and its packed forest.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.figure.chart;

import org.jspecify.annotations.NullMarked;
