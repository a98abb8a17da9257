package org.catwalk.formalism.pcg.parser;

import java.util.List;
import java.util.Optional;
import org.catwalk.category.Category;
import org.catwalk.category.Connective;
import org.catwalk.deduction.Packed;

/** What the algorithms deduce. Several of them have these items. */
public interface Item {
    /** An item over the words from one position to another. */
    interface Spanning extends Item {
        int from();

        int to();
    }

    /** (i, A, j): the words have this category by an entry or an elimination. */
    record Found(int from, Category category, int to) implements Spanning, Packed {
        @Override
        public long key() {
            return Packed.key(from, category.number(), to);
        }
    }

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

        /** Returns the nearest member of the list. */
        Category sought();

        /** Returns the whole list, nearest first. */
        List<Category> list();

        /** Returns what it makes, or nothing for the goal's ✓. */
        Optional<Category> yields();

        default boolean forward() {
            return direction() == Connective.FORWARD;
        }

        /** Returns the position at which it seeks. */
        default int edge() {
            return forward() ? to() : from();
        }

        /** Returns the far end of a neighbour. */
        default int across(Spanning neighbour) {
            return forward() ? neighbour.to() : neighbour.from();
        }

        /** Says where it would start, and below where it would end, if it advanced to a position. */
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
