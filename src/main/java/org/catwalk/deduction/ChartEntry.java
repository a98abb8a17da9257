package org.catwalk.deduction;

/** An item in the chart, with the number by which edges name it. */
public record ChartEntry<T>(int id, T item) {
    /** The same item under its own type, for use after {@code instanceof}. */
    public <S extends T> ChartEntry<S> as(S same) {
        return new ChartEntry<>(id, same);
    }
}
