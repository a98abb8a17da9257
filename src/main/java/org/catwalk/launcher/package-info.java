/**
 * The program's entry point, which chooses between the command line and the window.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.launcher;

import org.jspecify.annotations.NullMarked;
