package org.catwalk.formalism.pcg.parser;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Index;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/** Brings each active item together with the found items beside it whose category might be what it seeks. */
public final class Neighbours {
    private enum Sort {
        /** A plain category is filed under itself. */
        PLAIN,
        /** Every compound is filed under its connective. */
        COMPOUND,
        /** A compound with a variable or placeholder is also filed apart from the plain ones. */
        OPEN_COMPOUND,
        /** A bare variable or placeholder might be anything. */
        WILD,
        ALL
    }

    private record Key(
            int position,
            boolean forward,
            Sort sort,
            @Nullable Object detail) {}

    private final Index<Key, ChartEntry<Item.Found>> index;

    private final Deduction<Item> deduction;

    /** Where no category of the sentence has a variable, an item can only meet the very category that it seeks. */
    private final boolean plain;

    public Neighbours(Problem problem, Deduction<Item> deduction, Budget budget) {
        this.plain = problem.isPlain();
        this.deduction = deduction;
        this.index = new Index<>(budget);
    }

    public void offer(ChartEntry<Item.Found> found) {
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
        if (!plain && category instanceof Compound compound) {
            index.publish(new Key(position, forward, Sort.COMPOUND, compound.connective()), found);
        }
        if (!plain || deduction.showsFailures()) {
            index.publish(new Key(position, forward, Sort.ALL, null), found);
        }
    }

    /**
     * Tries Completion with each likely neighbour. Those that {@code fits} refuses are shown to whoever watches.
     *
     * @param same takes a neighbour that has the very category that is sought, with no variable
     * @param similar takes any other neighbour that might match
     */
    public void seek(
            Rule completion,
            ChartEntry<? extends Item.Active> active,
            Consumer<ChartEntry<Item.Found>> same,
            Consumer<ChartEntry<Item.Found>> similar,
            Predicate<Category> fits) {
        Category sought = active.item().sought();
        if (sought.isPlain()) {
            await(active.item(), Sort.PLAIN, sought, same);
        }
        if (!plain) {
            if (sought instanceof Compound compound) {
                await(
                        active.item(),
                        sought.isPlain() ? Sort.OPEN_COMPOUND : Sort.COMPOUND,
                        compound.connective(),
                        similar);
            }
            await(active.item(), sought.isPlain() || sought instanceof Compound ? Sort.WILD : Sort.ALL, null, similar);
        }
        if (deduction.showsFailures()) {
            await(active.item(), Sort.ALL, null, found -> {
                if (!fits.test(found.item().category())) {
                    deduction.fail(completion, new Item.Mismatch(active.item(), found.item()), active, found);
                }
            });
        }
    }

    private void await(
            Item.Active active, Sort sort, @Nullable Object detail, Consumer<ChartEntry<Item.Found>> waiter) {
        index.await(new Key(active.edge(), active.forward(), sort, detail), waiter);
    }
}
