package org.catwalk.deduction;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.catwalk.deduction.forest.BestEdges;
import org.catwalk.deduction.forest.Edges;
import org.catwalk.deduction.trace.Scores;

/**
 * The agenda of A*. The item with the greatest total of inside and outside score comes first, and of equals the one
 * whose best edge is oldest. It is a binary heap that knows where each item stands, so that a total can rise.
 */
final class ScoredAgenda<I> {
    private static final int TAKEN = -1;

    final BestEdges best;
    private final ToLongFunction<I> estimate;

    private long[] outside = new long[64];
    private long[] totals = new long[outside.length];
    private int[] places = new int[outside.length];
    private int[] heap = new int[outside.length];
    private long[] ages = new long[outside.length];
    private long offers;
    private int items;
    private int waiting;

    ScoredAgenda(Edges edges, ToLongFunction<I> estimate) {
        this.best = new BestEdges(edges);
        this.estimate = estimate;
    }

    /** Hears of a new edge. A better derivation of an item that still waits moves it forward. */
    void offer(int id, I item, int edge) {
        if (!best.offer(id, edge)) {
            return;
        }
        if (id == items) {
            makeRoom();
            items++;
            places[id] = waiting++;
            outside[id] = estimate.applyAsLong(item);
        } else if (places[id] == TAKEN) {
            throw new IllegalStateException("an item was taken too early, so an outside score was too low");
        }
        totals[id] = best.inside(id) + outside[id];
        ages[id] = offers++;
        rise(id, places[id]);
    }

    Scores scores(int id, int edge) {
        return new Scores(best.through(edge), outside[id]);
    }

    boolean isEmpty() {
        return waiting == 0;
    }

    /** No derivation that the chart still lacks can score more than this. */
    long bound() {
        return waiting == 0 ? Long.MIN_VALUE : totals[heap[0]];
    }

    int take() {
        int first = heap[0];
        int last = heap[--waiting];
        int hole = 0;
        for (int child = 1; child < waiting; child = 2 * hole + 1) {
            put(heap[child + 1 < waiting && precedes(heap[child + 1], heap[child]) ? ++child : child], hole);
            hole = child;
        }
        rise(last, hole);
        places[first] = TAKEN;
        return first;
    }

    private void rise(int id, int from) {
        int place = from;
        while (place > 0 && precedes(id, heap[(place - 1) / 2])) {
            put(heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        put(id, place);
    }

    private void put(int id, int place) {
        heap[place] = id;
        places[id] = place;
    }

    private boolean precedes(int a, int b) {
        return totals[a] != totals[b] ? totals[a] > totals[b] : ages[a] < ages[b];
    }

    private void makeRoom() {
        if (items == outside.length) {
            outside = Arrays.copyOf(outside, 2 * items);
            totals = Arrays.copyOf(totals, 2 * items);
            places = Arrays.copyOf(places, 2 * items);
            heap = Arrays.copyOf(heap, 2 * items);
            ages = Arrays.copyOf(ages, 2 * items);
        }
    }
}
