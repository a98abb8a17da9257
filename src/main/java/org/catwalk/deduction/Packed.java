package org.catwalk.deduction;

/** An item that may fit in one number. The chart then knows it again without fetching the one that it has stored. */
public interface Packed {
    long TOO_LARGE = -1;

    /** Returns a number from 0 up that is the same for two items exactly when they are equal, or else {@link #TOO_LARGE}. */
    long key();

    /** Makes the key for two positions and a number that stands for the rest of an item. */
    static long key(int from, int rest, int to) {
        return (from | to) >>> Short.SIZE != 0 || rest < 0
                ? TOO_LARGE
                : (long) rest << Integer.SIZE | (long) from << Short.SIZE | to;
    }

    static int from(long key) {
        return (char) (key >>> Short.SIZE);
    }

    static int rest(long key) {
        return (int) (key >>> Integer.SIZE);
    }

    static int to(long key) {
        return (char) key;
    }
}
