package org.catwalk.deduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.catwalk.limit.LimitReached;

/**
 * Holds some conclusions of two premises until they enter the chart together, in their order. A large chart is mostly
 * waited for, and the processor can wait for many places at once if it is asked for them in one tight loop.
 */
final class Conclusions<I> {
    private static final int MOST = 128;

    private final Chart<I> chart;
    private final Edges edges;
    private final int maxItems;
    private final List<LongFunction<? extends I>> items = new ArrayList<>(MOST);
    private final Rule[] rules = new Rule[MOST];
    private final long[] keys = new long[MOST];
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

    void add(Rule rule, long key, LongFunction<? extends I> item, int first, int second) {
        int place = items.size();
        items.add(item);
        rules[place] = rule;
        keys[place] = key;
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
                ids[i] = chart.guess(keys[i]);
            }
            for (int i = 0; i < size; i++) {
                fetched += edges.count(Math.max(0, ids[i]));
            }
            for (int i = 0; i < size; i++) {
                int id = ids[i] >= 0 ? ids[i] : chart.find(keys[i]);
                edges.add(
                        id >= 0 ? id : chart.intern(items.get(i).apply(keys[i]), keys[i]),
                        rules[i],
                        firsts[i],
                        seconds[i]);
                if (chart.size() > maxItems) {
                    throw LimitReached.items(maxItems);
                }
            }
        } finally {
            items.clear();
        }
    }

    /** Forgets what a limit has cut short. */
    void clear() {
        items.clear();
    }
}
