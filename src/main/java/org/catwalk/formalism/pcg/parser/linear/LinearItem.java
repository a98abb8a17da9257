package org.catwalk.formalism.pcg.parser.linear;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.text.Prose;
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

        /** Returns the item that seeks these parts in place of what this one seeks. */
        Seeker predicting(Category first, @Nullable Category second) {
            return new Seeker(edge(), direction, first, second, sought, null, Start.PREDICTION, edge());
        }

        /** Returns what it becomes when it has taken the words up to a position, and perhaps a value with them. */
        Item advanced(int position, @Nullable Category taken, InstantiationTable table) {
            int first = from(position);
            int end = to(position);
            Category carried = taken != null ? taken : value;
            if (then != null) {
                return new Seeker(first, direction, then, null, result, carried, start, end);
            }
            if (start == Start.FUNCTOR) {
                return new Item.Found(first, result, end);
            }
            if (start == Start.BINDER) {
                return Instantiation.filing(first, (Compound) result, end, requireNonNull(carried), table);
            }
            return start == Start.GOAL
                    ? new Item.Reached(result, end)
                    : new Answer(first, direction, result, carried, end);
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
    record TableEntry(Reference cell, Category category) implements Item {
        /** Returns the first entry among the premises and conditions of an inference. */
        static TableEntry readBy(Inference<Item> inference) {
            return Stream.concat(inference.premises().stream(), inference.conditions().stream())
                    .filter(TableEntry.class::isInstance)
                    .map(TableEntry.class::cast)
                    .findFirst()
                    .orElseThrow();
        }

        Prose claim(ItemNarrator narrator) {
            return Prose.of("{} may be {}", narrator.formula(cell), narrator.formula(category));
        }
    }

    /** A ≈ B, where one of the two is a reference. */
    record Matched(
            Category sought, Category found, @Nullable Category value) implements Item {}
}
