package org.catwalk.formalism.pcg.parser;

import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.category.Connective;

/** What the algorithms deduce. Those here are common to both. */
interface Item {
    /** An item over the words from one position to another. */
    interface Spanning extends Item {
        int from();

        int to();
    }

    /** (i, A, j): the words have this category by an entry or an elimination. */
    record Found(int from, Category category, int to) implements Spanning {}

    /** (0, ▷ → ✓, j): the first words are this instance of the goal. */
    record Reached(Category category, int to) implements Spanning {
        @Override
        public int from() {
            return 0;
        }
    }

    /** (i, ▷Δ → C, j), which seeks the list Δ on its right, or its mirror image (i, Δ◁ → C, j). */
    interface Active extends Spanning {
        /** {@code FORWARD} seeks to the right, {@code BACKWARD} to the left. */
        Connective direction();

        /** The nearest member of the list. */
        Category sought();

        /** The whole list, nearest first. */
        List<Category> list();

        /** Empty for the goal's ✓. */
        Optional<Category> yields();

        default boolean forward() {
            return direction() == Connective.FORWARD;
        }

        /** The position at which it seeks. */
        default int edge() {
            return forward() ? to() : from();
        }

        /** The far end of a neighbour. */
        default int across(Spanning neighbour) {
            return forward() ? neighbour.to() : neighbour.from();
        }

        /** Where it would start, and below where it would end, if it advanced to a position. */
        default int from(int position) {
            return forward() ? from() : position;
        }

        default int to(int position) {
            return forward() ? position : to();
        }
    }

    /** A Completion that failed. It shows in a trace and never enters the chart. */
    record Mismatch(Active active, Found found) implements Spanning {
        @Override
        public int from() {
            return active.from(active.across(found));
        }

        @Override
        public int to() {
            return active.to(active.across(found));
        }
    }
}
