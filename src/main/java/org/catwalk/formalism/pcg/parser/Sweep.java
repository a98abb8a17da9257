package org.catwalk.formalism.pcg.parser;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.catwalk.category.Category;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Forest;
import org.catwalk.formalism.pcg.reading.Task;
import org.catwalk.lexicon.Entry;
import org.catwalk.limit.Budget;

/** What the two algorithms share: the rule Lexicon, the meeting of neighbours, and the goal items. */
final class Sweep {
    private final Task task;
    private final Deduction<Item> deduction;
    private final Neighbours neighbours;

    Sweep(Task task, Deduction<Item> deduction, Budget budget) {
        this.task = task;
        this.deduction = deduction;
        this.neighbours = new Neighbours(budget);
    }

    /** An entry w :: A that spells the words from i to j gives (i, A, j). An empty word does so at every i. */
    void lookUpWords(Function<Entry, Category> category) {
        for (int i = 0; i <= task.words().size(); i++) {
            for (Entry entry : task.lexicon().entriesAt(task.words(), i)) {
                deduction.conclude(
                        new Rules.Lookup(entry),
                        new Item.Found(
                                i, category.apply(entry), i + entry.words().size()));
            }
        }
    }

    void offer(ChartEntry<Item.Found> found) {
        neighbours.offer(found);
    }

    /** Tries Completion with each likely neighbour. Those that {@code fits} refuses are shown to whoever watches. */
    void seek(
            ChartEntry<? extends Item.Active> active,
            Consumer<ChartEntry<Item.Found>> complete,
            Predicate<Category> fits) {
        neighbours.awaitLikely(active.item(), complete);
        if (deduction.showsFailures()) {
            neighbours.awaitAll(active.item(), found -> {
                if (!fits.test(found.item().category())) {
                    deduction.fail(Rules.COMPLETION, new Item.Mismatch(active.item(), found.item()), active, found);
                }
            });
        }
    }

    Forest<Item> forest() {
        return deduction.forest(item -> item instanceof Item.Reached reached
                && reached.to() == task.words().size());
    }
}
