package org.catwalk.deduction.forest;

import java.math.BigInteger;
import java.util.Arrays;
import org.catwalk.limit.LimitReached;

/**
 * Natural numbers of any size in one pool, and a running sum of their products. Counting a forest is a product and a
 * sum for each edge, and {@link BigInteger} would allocate four objects for each.
 */
final class Naturals {
    /** A number is its offset in the pool, where its length stands before its digits, the lowest first. */
    static final int ONE = 0;

    /** Two digits and a carry still fit in a word. */
    private static final int BITS = 62;

    private static final long MASK = (1L << BITS) - 1;

    private long[] pool = Arrays.copyOf(new long[] {1, 1}, 64);
    private int used = 2;
    private long[] sum = new long[4];
    private int sumLength;

    /** Adds the product of the first few factors to the running sum. */
    void addProduct(int[] factors, int count) {
        int kept = used;
        int first = count > 0 ? factors[0] : ONE;
        for (int i = 1; i < count - 1; i++) {
            int product = reserve(length(first) + length(factors[i]));
            pool[product] = multiplyInto(pool, product + 1, first, factors[i]);
            first = product;
        }
        int last = count > 1 ? factors[count - 1] : ONE;
        makeRoom(length(first) + length(last));
        sumLength = Math.max(sumLength, multiplyInto(sum, 0, first, last));
        used = kept;
    }

    /** Adds the product of the first and the second number, of the third and the fourth, and so on up to this many numbers. */
    void addProductsOfPairs(int[] numbers, int count) {
        int longest = 0;
        for (int i = 0; i < count; i += 2) {
            longest = Math.max(longest, length(numbers[i]) + length(numbers[i + 1]));
        }
        makeRoom(longest);
        for (int i = 0; i < count; i += 2) {
            sumLength = Math.max(sumLength, multiplyInto(sum, 0, numbers[i], numbers[i + 1]));
        }
    }

    /** One more digit holds the carries of any number of sums that an array can have. */
    private void makeRoom(int length) {
        int room = Math.max(sumLength, length) + 1;
        if (room > sum.length) {
            sum = Arrays.copyOf(sum, 2 * room);
        }
    }

    /** Stores the running sum, and starts it again from 0. */
    int takeSum() {
        int number = sumLength == 1 && sum[0] == 1 ? ONE : reserve(sumLength);
        System.arraycopy(sum, 0, pool, number + 1, sumLength);
        Arrays.fill(sum, 0, sumLength, 0);
        sumLength = 0;
        return number;
    }

    BigInteger value(int number) {
        BigInteger value = BigInteger.ZERO;
        for (int i = length(number); i > 0; i--) {
            value = value.shiftLeft(BITS).or(BigInteger.valueOf(pool[number + i]));
        }
        return value;
    }

    private int length(int number) {
        return (int) pool[number];
    }

    /** Adds a product to the digits from the offset on, and returns how many of them it has touched. */
    private int multiplyInto(long[] digits, int offset, int first, int second) {
        long[] source = pool;
        int width = length(second);
        int top = offset;
        for (int i = 0, rows = length(first); i < rows; i++) {
            long digit = source[first + 1 + i];
            long carry = 0;
            int end = offset + i;
            for (int j = 1; j <= width; j++) {
                long low = digit * source[second + j];
                long total = digits[end] + (low & MASK) + carry;
                digits[end++] = total & MASK;
                carry = (Math.multiplyHigh(digit, source[second + j]) << (Long.SIZE - BITS) | low >>> BITS)
                        + (total >>> BITS);
            }
            while (carry != 0) {
                long total = digits[end] + carry;
                digits[end++] = total & MASK;
                carry = total >>> BITS;
            }
            top = Math.max(top, end);
        }
        return top - offset;
    }

    /** A zero with room for this many digits. */
    private int reserve(int length) {
        int number = used;
        if ((long) used + length + 1 > pool.length) {
            if (used + (long) length > Integer.MAX_VALUE / 2) {
                throw LimitReached.memory();
            }
            pool = Arrays.copyOf(pool, 2 * (used + length + 1));
        }
        used += length + 1;
        Arrays.fill(pool, number + 1, used, 0);
        pool[number] = length;
        return number;
    }
}
