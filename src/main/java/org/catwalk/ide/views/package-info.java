/** The grammar in other forms than its text: a table, its sentences, a listing and a picture.
 *
 * <p>Internal: not part of the Java API. */
@NullMarked
package org.catwalk.ide.views;

import org.jspecify.annotations.NullMarked;
