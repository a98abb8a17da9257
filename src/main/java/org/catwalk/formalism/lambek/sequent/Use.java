package org.catwalk.formalism.lambek.sequent;

import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.lexicon.Entry;
import org.catwalk.source.Origin;

/**
 * A category for the tokens between two positions.
 *
 * @param entry none for a member of a bare sequent
 */
public record Use(int from, int to, Category category, Optional<Entry> entry) {
    /** What a proof term calls it. */
    public String name() {
        return entry.map(known -> String.join("_", known.words()) + "@" + (from + 1) + "#" + known.number())
                .orElse("h" + to);
    }

    public Origin origin() {
        return entry.map(known -> new Origin(from, to, known.source())).orElse(Origin.NONE);
    }

    public boolean overlaps(Use other) {
        return from < other.to && other.from < to;
    }
}
