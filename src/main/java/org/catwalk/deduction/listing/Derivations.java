package org.catwalk.deduction.listing;

import java.math.BigInteger;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.catwalk.limit.Budget;

/** Derivations in a fixed order, any of which can be had without listing those before it. */
public record Derivations<T>(Count count, BiFunction<BigInteger, Budget, T> at, Optional<Packing<T>> packing) {
    public Derivations(Count count, BiFunction<BigInteger, Budget, T> at) {
        this(count, at, Optional.empty());
    }

    public static <T> Derivations<T> none(Count count) {
        return new Derivations<>(count, (index, budget) -> {
            throw new NoSuchElementException();
        });
    }

    /** The one with this index, counting from 0. */
    public T get(BigInteger index, Budget budget) {
        if (index.signum() < 0 || !count.exceeds(index)) {
            throw new NoSuchElementException("there is no reading with index " + index);
        }
        return at.apply(index, budget);
    }

    public <U> Derivations<U> map(Function<T, U> function) {
        return new Derivations<>(count, at.andThen(function), packing.map(inner -> inner.map(function)));
    }

    /** The same, told apart by listing them and comparing these branchings. */
    public Derivations<T> comparedBy(Function<T, List<Branching>> structure) {
        return new Derivations<>(count, at, Optional.of(new ListedPacking<>(this, structure)));
    }
}
