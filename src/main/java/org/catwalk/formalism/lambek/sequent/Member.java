package org.catwalk.formalism.lambek.sequent;

import org.catwalk.category.Category;
import org.jspecify.annotations.Nullable;

/** A part of an antecedent. A product is taken apart only while it is fresh, so that it is so just once. */
public sealed interface Member {
    boolean fresh();

    /** How many places it fills. */
    int width();

    Member aged();

    /** The tokens between two positions, with no entry chosen yet. */
    record Tokens(int from, int to, boolean fresh) implements Member {
        @Override
        public int width() {
            return to - from;
        }

        @Override
        public Member aged() {
            return new Tokens(from, to, false);
        }
    }

    /**
     * A category.
     *
     * @param hypothesis its index, or 0 if it is none. That is only for show, so that items are shared
     */
    record Formula(Category category, boolean fresh, int hypothesis) implements Member {
        @Override
        public int width() {
            return 1;
        }

        @Override
        public Member aged() {
            return new Formula(category, false, hypothesis);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Formula formula && category == formula.category && fresh == formula.fresh;
        }

        @Override
        public int hashCode() {
            return 2 * category.hashCode() + (fresh ? 1 : 0);
        }
    }
}
