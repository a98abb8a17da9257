package org.catwalk.deduction;

import java.math.BigInteger;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Derivations in a fixed order, any of which can be had without listing those before it. */
public record Derivations<T>(Count count, BiFunction<BigInteger, Budget, T> at) {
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
        return new Derivations<>(count, at.andThen(function));
    }
}
