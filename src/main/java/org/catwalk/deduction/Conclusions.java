package org.catwalk.deduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.catwalk.deduction.forest.Edges;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.limit.LimitReached;

/**
 * Holds some conclusions of two premises until they enter the chart together, in their order. A large chart is mostly
 * waited for, and the processor can wait for many places at once if it is asked for them in one tight loop.
 */
final class Conclusions<I> {
    private static final int MOST = 64;
    static final long NO_TWIN = Packed.TOO_LARGE;

    private final Chart<I> chart;
    private final Edges edges;
    private final int maxItems;
    private final List<LongFunction<? extends I>> items = new ArrayList<>(MOST);
    private final Rule[] rules = new Rule[MOST];
    private final long[] keys = new long[MOST];

    /** A twin is a second conclusion of the same inference. It mostly lies next to the first in the chart, so it is not looked up. */
    private final long[] twins = new long[MOST];

    private final int[] ids = new int[MOST];
    private final int[] firsts = new int[MOST];
    private final int[] seconds = new int[MOST];

    /** Nothing reads this sum. Adding it up brings each item's list of edges into the cache. */
    int fetched;

    Conclusions(Chart<I> chart, Edges edges, int maxItems) {
        this.chart = chart;
        this.edges = edges;
        this.maxItems = maxItems;
    }

    void add(Rule rule, long key, long twin, LongFunction<? extends I> item, int first, int second) {
        int place = items.size();
        items.add(item);
        rules[place] = rule;
        keys[place] = key;
        twins[place] = twin;
        firsts[place] = first;
        seconds[place] = second;
        if (place + 1 == MOST) {
            flush();
        }
    }

    void flush() {
        int size = items.size();
        if (size == 0) {
            return;
        }
        try {
            for (int i = 0; i < size; i++) {
                ids[i] = Math.max(0, chart.guess(keys[i]));
            }
            for (int i = 0; i < size; i++) {
                fetched += edges.count(ids[i]) + (int) chart.key(ids[i]);
            }
            for (int i = 0; i < size; i++) {
                int id = enter(i, keys[i], ids[i]);
                if (twins[i] != NO_TWIN) {
                    enter(i, twins[i], id + 1);
                }
            }
        } finally {
            items.clear();
        }
    }

    /** Gives the item with this key its edge, and returns its number. */
    private int enter(int place, long key, int guess) {
        int id = key >= 0 && chart.key(guess) == key && guess < chart.size() ? guess : lookUp(place, key);
        edges.add(id, rules[place], firsts[place], seconds[place]);
        if (chart.size() > maxItems) {
            throw LimitReached.items(maxItems);
        }
        return id;
    }

    private int lookUp(int place, long key) {
        int id = chart.find(key);
        return id >= 0 ? id : chart.intern(items.get(place).apply(key), key);
    }

    /** Forgets what a limit has cut short. */
    void clear() {
        items.clear();
    }
}
