package org.catwalk.deduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.catwalk.limit.Budget;

/**
 * Where the premises of a rule meet. Each waiter under a key gets each value under that key exactly once, whichever
 * came first.
 */
public final class Index<K, T> {
    private record Cell<T>(List<T> values, List<Consumer<T>> waiters) {}

    private final Map<K, Cell<T>> cells = new HashMap<>();
    private final Budget budget;

    public Index(Budget budget) {
        this.budget = budget;
    }

    public void await(K key, Consumer<T> waiter) {
        Cell<T> cell = cell(key);
        cell.waiters.add(waiter);
        for (int i = 0, earlier = cell.values.size(); i < earlier; i++) {
            budget.tick();
            waiter.accept(cell.values.get(i));
        }
    }

    public void publish(K key, T value) {
        Cell<T> cell = cell(key);
        cell.values.add(value);
        for (int i = 0, earlier = cell.waiters.size(); i < earlier; i++) {
            budget.tick();
            cell.waiters.get(i).accept(value);
        }
    }

    /** What has been published under the key, oldest first. */
    public List<T> values(K key) {
        Cell<T> cell = cells.get(key);
        return cell == null ? List.of() : Collections.unmodifiableList(cell.values);
    }

    private Cell<T> cell(K key) {
        return cells.computeIfAbsent(key, absent -> new Cell<>(new ArrayList<>(2), new ArrayList<>(2)));
    }
}
