package org.catwalk.deduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The items of a deduction, each stored once and numbered in order of arrival. */
final class Chart<I> {
    private final List<I> items = new ArrayList<>();

    /** Each item has its {@link Packed} key here, or else its hash, made negative. */
    private long[] keys = new long[32];

    /** This hash table with open addressing holds each item's number plus one. It is small, as a look-up is mostly a wait for memory. */
    private int[] slots = new int[128];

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

    /** Returns the item in the first slot for this key, which is mostly the one with that key, or −1 if the slot is free. */
    int guess(long key) {
        return slots[home(key)] - 1;
    }

    long key(int id) {
        return keys[id];
    }

    /** Returns the number of the item with this key, or −1 if there is none or the key is only a hash. */
    int find(long key) {
        int slot = home(key);
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = after(slot);
        }
        return key < 0 ? -1 : slots[slot] - 1;
    }

    int intern(I item, long key) {
        int slot = home(key);
        for (; slots[slot] != 0; slot = after(slot)) {
            int id = slots[slot] - 1;
            if (keys[id] == key && (key >= 0 || items.get(id).equals(item))) {
                return id;
            }
        }
        int id = items.size();
        items.add(item);
        keys[id] = key;
        slots[slot] = id + 1;
        if (id + 1 == keys.length) {
            grow();
        }
        return id;
    }

    private int home(long key) {
        return (int) (((key ^ key >>> 29) * 0x9E3779B97F4A7C15L) >>> (Long.numberOfLeadingZeros(slots.length) + 1));
    }

    private int after(int slot) {
        return (slot + 1) & (slots.length - 1);
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * keys.length);
        slots = new int[2 * slots.length];
        for (int id = 0; id < items.size(); id++) {
            int slot = home(keys[id]);
            while (slots[slot] != 0) {
                slot = after(slot);
            }
            slots[slot] = id + 1;
        }
    }
}
