/**
 * From who depends on whom to a whole structure: its categories, distant arcs, proof and CoNLL-U. Words count from 0 here,
 * and from 1 in arcs. Start at {@link org.catwalk.formalism.cdg.reading.StructureReading}.
 *
 * <p>Internal: not part of the Java API.
 */
@NullMarked
package org.catwalk.formalism.cdg.reading;

import org.jspecify.annotations.NullMarked;
