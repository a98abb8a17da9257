package org.catwalk.formalism.ccg.parser;

import java.util.IdentityHashMap;
import java.util.List;
import org.catwalk.formalism.ccg.lexicon.Category;
import org.catwalk.formalism.ccg.reading.Combinator;

/**
 * A category as one parse knows it. It is made once, and remembers what it makes with each neighbour.
 *
 * <p>A starred one was made by a composition that only applying twice could undo, so it never applies.
 */
final class Sign {
    /** What a rule makes of this and a neighbour on its right. */
    record Product(Combinator rule, Sign sign) {}

    final Category category;
    final boolean starred;
    final int number;
    final IdentityHashMap<Sign, List<Product>> products = new IdentityHashMap<>();

    Sign(Category category, boolean starred, int number) {
        this.category = category;
        this.starred = starred;
        this.number = number;
    }

    @Override
    public String toString() {
        return category + (starred ? " ★" : "");
    }
}
