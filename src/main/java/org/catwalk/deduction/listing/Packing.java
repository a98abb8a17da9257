package org.catwalk.deduction.listing;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.limit.Budget;

/** What some readings share, and what tells them apart. */
public interface Packing<T> {
    /** More branchings than this are too many to look at. */
    int MOST_BRANCHINGS = 260;

    /** A phrase that this many of the readings have, which is neither none nor all. */
    record Distinction(Constituent phrase, BigInteger readings) {}

    /** The branchings of all the readings together, or nothing if they are too many. */
    Optional<Set<Branching>> branchings(Budget budget);

    /** Those that come nearest to halving the readings come first. */
    List<Distinction> distinctions(int most, Budget budget);

    /** The readings that have the phrase, or those that lack it. */
    Derivations<T> narrowed(Constituent phrase, boolean present, Budget budget);

    /** How many of the first readings it speaks of, if it does not speak of all. */
    default OptionalInt sample() {
        return OptionalInt.empty();
    }

    /** Nearest to half of the total first, and of equals the shortest phrase. */
    static Stream<Constituent> byBalance(Map<Constituent, BigInteger> counts, BigInteger total) {
        return counts.entrySet().stream()
                .filter(count -> !count.getValue().equals(total))
                .sorted(Comparator.<Map.Entry<Constituent, BigInteger>, BigInteger>comparing(count ->
                                count.getValue().shiftLeft(1).subtract(total).abs())
                        .thenComparingInt(
                                count -> count.getKey().to() - count.getKey().from()))
                .map(Map.Entry::getKey);
    }

    default <U> Packing<U> map(Function<T, U> function) {
        Packing<T> inner = this;
        return new Packing<>() {
            @Override
            public Optional<Set<Branching>> branchings(Budget budget) {
                return inner.branchings(budget);
            }

            @Override
            public List<Distinction> distinctions(int most, Budget budget) {
                return inner.distinctions(most, budget);
            }

            @Override
            public Derivations<U> narrowed(Constituent phrase, boolean present, Budget budget) {
                return inner.narrowed(phrase, present, budget).map(function);
            }

            @Override
            public OptionalInt sample() {
                return inner.sample();
            }
        };
    }
}
