package org.catwalk.deduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The items of a deduction, each stored once and numbered in order of arrival. */
final class Chart<I> {
    private final List<I> items = new ArrayList<>();

    /**
     * This is a hash table with open addressing. Each slot has a key and then the item's number plus one, side by side,
     * because a look-up is mostly a wait for memory. An item that has no key has its hash there, made negative.
     */
    private long[] slots = new long[128];

    int size() {
        return items.size();
    }

    I get(int id) {
        return items.get(id);
    }

    List<I> items() {
        return Collections.unmodifiableList(items);
    }

    /** Returns the item's number. A new item gets the next one. */
    int intern(I item) {
        return intern(item, keyOf(item));
    }

    static long keyOf(Object item) {
        long key = item instanceof Packed packed ? packed.key() : Packed.TOO_LARGE;
        return key == Packed.TOO_LARGE ? Long.MIN_VALUE | item.hashCode() : key;
    }

    /** Returns the number of the item with this key if it is in its first slot, as most are, and else −1. It never branches on what it loads. */
    int guess(long key) {
        int slot = home(key, slots);
        long difference = (slots[slot] ^ key) | (key >>> 63);
        return (int) ((slots[slot + 1] - 1) | ((difference | -difference) >> 63));
    }

    /** Returns the number of the item with this key, or −1 if there is none or the key is only a hash. */
    int find(long key) {
        int slot = home(key, slots);
        while (slots[slot + 1] != 0 && slots[slot] != key) {
            slot = (slot + 2) & (slots.length - 1);
        }
        return key < 0 ? -1 : (int) slots[slot + 1] - 1;
    }

    int intern(I item, long key) {
        long[] table = slots;
        int slot = home(key, table);
        for (; table[slot + 1] != 0; slot = (slot + 2) & (table.length - 1)) {
            if (table[slot] == key
                    && (key >= 0 || items.get((int) table[slot + 1] - 1).equals(item))) {
                return (int) table[slot + 1] - 1;
            }
        }
        return add(item, key, slot);
    }

    private int add(I item, long key, int slot) {
        items.add(item);
        slots[slot] = key;
        slots[slot + 1] = items.size();
        if (items.size() > slots.length / 4) {
            grow();
        }
        return items.size() - 1;
    }

    private static int home(long key, long[] table) {
        return (int) (((key ^ key >>> 29) * 0x9E3779B97F4A7C15L) >>> (Long.numberOfLeadingZeros(table.length) + 1))
                & ~1;
    }

    private void grow() {
        long[] larger = new long[slots.length * 2];
        for (int old = 0; old < slots.length; old += 2) {
            if (slots[old + 1] != 0) {
                int slot = home(slots[old], larger);
                while (larger[slot + 1] != 0) {
                    slot = (slot + 2) & (larger.length - 1);
                }
                larger[slot] = slots[old];
                larger[slot + 1] = slots[old + 1];
            }
        }
        slots = larger;
    }
}
