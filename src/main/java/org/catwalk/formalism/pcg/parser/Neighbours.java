package org.catwalk.formalism.pcg.parser;

import java.util.function.Consumer;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Index;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/** Brings each active item together with the found items beside it whose category might be what it seeks. */
final class Neighbours {
    private enum Sort {
        /** By the category itself. */
        PLAIN,
        /** Compounds, by their connective. */
        COMPOUND,
        /** Compounds with a variable or placeholder, by their connective. */
        OPEN_COMPOUND,
        /** Bare variables and placeholders, which might be anything. */
        WILD,
        ALL
    }

    private record Key(
            int position,
            boolean forward,
            Sort sort,
            @Nullable Object detail) {}

    private final Index<Key, ChartEntry<Item.Found>> index;

    Neighbours(Budget budget) {
        this.index = new Index<>(budget);
    }

    void offer(ChartEntry<Item.Found> found) {
        offer(found, found.item().from(), true);
        offer(found, found.item().to(), false);
    }

    private void offer(ChartEntry<Item.Found> found, int position, boolean forward) {
        Category category = found.item().category();
        if (category.isPlain()) {
            index.publish(new Key(position, forward, Sort.PLAIN, category), found);
        } else if (category instanceof Compound compound) {
            index.publish(new Key(position, forward, Sort.OPEN_COMPOUND, compound.connective()), found);
        } else {
            index.publish(new Key(position, forward, Sort.WILD, null), found);
        }
        if (category instanceof Compound compound) {
            index.publish(new Key(position, forward, Sort.COMPOUND, compound.connective()), found);
        }
        index.publish(new Key(position, forward, Sort.ALL, null), found);
    }

    void awaitLikely(Item.Active active, Consumer<ChartEntry<Item.Found>> waiter) {
        Category sought = active.sought();
        if (sought.isPlain()) {
            await(active, Sort.PLAIN, sought, waiter);
        }
        if (sought instanceof Compound compound) {
            await(active, sought.isPlain() ? Sort.OPEN_COMPOUND : Sort.COMPOUND, compound.connective(), waiter);
        }
        await(active, sought.isPlain() || sought instanceof Compound ? Sort.WILD : Sort.ALL, null, waiter);
    }

    void awaitAll(Item.Active active, Consumer<ChartEntry<Item.Found>> waiter) {
        await(active, Sort.ALL, null, waiter);
    }

    private void await(
            Item.Active active, Sort sort, @Nullable Object detail, Consumer<ChartEntry<Item.Found>> waiter) {
        index.await(new Key(active.edge(), active.forward(), sort, detail), waiter);
    }
}
