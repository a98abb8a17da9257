package org.catwalk.formalism.pcg.parser;

import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.jspecify.annotations.Nullable;

/** The items of {@code linear}. A value is what the open variable has taken so far, or null. */
interface LinearItem {
    /** What began an active item, and so what it gives when its list is empty. */
    enum Start {
        GOAL,
        FUNCTOR,
        BINDER,
        PREDICTION
    }

    /** Its list has one member or two. The result of a binder's item is the whole binder. */
    record Seeker(
            int from,
            Connective direction,
            Category sought,
            @Nullable Category then,
            Category result,
            @Nullable Category value,
            Start start,
            int to)
            implements Item.Active {
        @Override
        public List<Category> list() {
            return then == null ? List.of(sought) : List.of(sought, then);
        }

        @Override
        public Optional<Category> yields() {
            if (start == Start.GOAL) {
                return Optional.empty();
            }
            return Optional.of(start == Start.BINDER ? ((Compound) result).result() : result);
        }
    }

    /** (j, ▷ → A, m): a prediction that has found all it sought. */
    record Answer(
            int from,
            Connective direction,
            Category category,
            @Nullable Category value,
            int to) implements Item.Spanning {}

    /** B ∈ I(r). */
    record TableEntry(Reference cell, Category category) implements Item {}

    /** A ≈ B, where one of the two is a reference. */
    record Match(Category sought, Category found, @Nullable Category value) implements Item {}
}
