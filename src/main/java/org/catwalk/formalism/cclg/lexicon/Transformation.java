package org.catwalk.formalism.cclg.lexicon;

import org.catwalk.category.Category;

/** A {@code transformation} statement, or one instance of a schema for such statements. */
public record Transformation(WrittenCategory premise, WrittenCategory conclusion, Definition definition) {
    public Category from() {
        return premise.category();
    }

    public Category to() {
        return conclusion.category();
    }

    /** Transformations are called t1, t2 and so on, in the order of the file. */
    public String name() {
        return definition.owner().name();
    }
}
