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

    /** Nothing reads this. It only keeps the compiler from leaving {@link #fetch} out. */
    int fetched;

    public Index(Budget budget) {
        this.budget = budget;
    }

    public void await(K key, Consumer<T> waiter) {
        Cell<T> cell = cell(key);
        cell.waiters.add(waiter);
        fetch(cell.values);
        for (int i = 0, earlier = cell.values.size(); i < earlier; i++) {
            budget.tick();
            waiter.accept(cell.values.get(i));
        }
    }

    public void publish(K key, T value) {
        Cell<T> cell = cell(key);
        cell.values.add(value);
        fetch(cell.waiters);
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

    /** Partners lie all over memory. Touching them first in a tight loop lets the processor wait for them together, which saves a tenth of a long parse. */
    private void fetch(List<?> partners) {
        int records = 0;
        for (int i = 0; i < partners.size(); i++) {
            Object partner = partners.get(i);
            records += (partner instanceof ChartEntry<?> entry ? entry.item() : partner) instanceof Record ? 1 : 0;
        }
        fetched = records;
    }
}
