package org.catwalk.deduction.forest;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NaturalsTest {
    @Test
    void sumsOfProductsAreThoseOfBigInteger() {
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            Naturals naturals = new Naturals();
            List<Integer> numbers = new ArrayList<>(List.of(Naturals.ONE));
            for (BigInteger expected = BigInteger.ZERO; expected.bitLength() < 3000; ) {
                expected = BigInteger.ZERO;
                for (int terms = 1 + random.nextInt(6); terms > 0; terms--) {
                    int[] factors = random.ints(random.nextInt(5), 0, numbers.size())
                            .map(numbers::get)
                            .toArray();
                    naturals.addProduct(factors, factors.length);
                    expected = expected.add(Arrays.stream(factors)
                            .mapToObj(naturals::value)
                            .reduce(BigInteger.ONE, BigInteger::multiply));
                }
                numbers.add(naturals.takeSum());
                assertThat(naturals.value(numbers.get(numbers.size() - 1))).isEqualTo(expected);
            }
        }
    }

    @Test
    void aRowOfPairsMayOutgrowTheSumAtOnce() {
        Naturals naturals = new Naturals();
        int number = Naturals.ONE;
        BigInteger expected = BigInteger.ONE;
        while (expected.bitLength() < 20_000) {
            naturals.addProductsOfPairs(new int[] {Naturals.ONE, number, number, number, number, number}, 4);
            number = naturals.takeSum();
            expected = expected.add(expected.pow(2));
            assertThat(naturals.value(number)).isEqualTo(expected);
        }
    }

    /** 2n + 1 again and again gives digits that are all ones, where every carry runs through. */
    @Test
    void aCarryRunsThroughFullDigits() {
        Naturals naturals = new Naturals();
        int ones = Naturals.ONE;
        for (int bits = 1; bits < 248; bits++) {
            IntStream.of(ones, ones, Naturals.ONE).forEach(term -> naturals.addProduct(new int[] {term}, 1));
            ones = naturals.takeSum();
        }
        naturals.addProduct(new int[] {ones, ones}, 2);
        IntStream.of(ones, ones, Naturals.ONE).forEach(term -> naturals.addProduct(new int[] {term}, 1));
        assertThat(naturals.value(naturals.takeSum())).isEqualTo(BigInteger.TWO.pow(496));
    }
}
