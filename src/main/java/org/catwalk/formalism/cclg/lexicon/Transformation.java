package org.catwalk.formalism.cclg.lexicon;

import org.catwalk.category.Category;
import org.catwalk.deduction.Rule;
import org.jspecify.annotations.Nullable;

/** A {@code transformation} statement, which is also the rule {@code transform} for it. They count from 1. */
public record Transformation(int number, Category from, Category to, Definition definition) implements Rule {
    @Override
    public String title() {
        return "transform";
    }

    public String name() {
        return "t" + number;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Transformation that && number == that.number;
    }

    @Override
    public int hashCode() {
        return number;
    }
}
