package org.catwalk.deduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The items of a deduction, each stored once and numbered in order of arrival. */
final class Chart<I> {
    private final List<I> items = new ArrayList<>();

    /** Open addressing. A slot holds an item's hash in its high half and its number plus one in its low half. */
    private long[] slots = new long[64];

    private long[] keys = new long[slots.length / 2 + 1];

    int size() {
        return items.size();
    }

    I get(int id) {
        return items.get(id);
    }

    List<I> items() {
        return Collections.unmodifiableList(items);
    }

    /** The item's number. A new item gets the next one. */
    int intern(I item) {
        long key = item instanceof Packed packed ? packed.key() : Packed.TOO_LARGE;
        int hash = key == Packed.TOO_LARGE ? item.hashCode() * 0x9E3779B9 : (int) ((key * 0x9E3779B97F4A7C15L) >>> 32);
        int mask = slots.length - 1;
        int slot = home(hash, mask);
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            int id = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> 32) == hash
                    && keys[id] == key
                    && (key != Packed.TOO_LARGE || items.get(id).equals(item))) {
                return id;
            }
        }
        keys[items.size()] = key;
        items.add(item);
        slots[slot] = (long) hash << 32 | items.size();
        if (items.size() * 2 > slots.length) {
            grow();
        }
        return items.size() - 1;
    }

    private static int home(int hash, int mask) {
        return (hash ^ (hash >>> 16)) & mask;
    }

    private void grow() {
        long[] larger = new long[slots.length * 2];
        int mask = larger.length - 1;
        for (long entry : slots) {
            if (entry != 0) {
                int slot = home((int) (entry >>> 32), mask);
                while (larger[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                larger[slot] = entry;
            }
        }
        slots = larger;
        keys = Arrays.copyOf(keys, larger.length / 2 + 1);
    }
}
