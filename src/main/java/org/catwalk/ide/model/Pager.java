package org.catwalk.ide.model;

import java.math.BigInteger;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.catwalk.deduction.listing.Count;

/** A place among numbered things, of which there may be endlessly many. */
public final class Pager {
    private final ReadOnlyObjectWrapper<Count> count = new ReadOnlyObjectWrapper<>(Count.none());
    private final ReadOnlyObjectWrapper<BigInteger> index = new ReadOnlyObjectWrapper<>(BigInteger.ZERO);
    private final Runnable moved;

    /** The action runs when the user moves, and not when the things change. */
    Pager(Runnable moved) {
        this.moved = moved;
    }

    public ReadOnlyObjectProperty<Count> count() {
        return count.getReadOnlyProperty();
    }

    /** The index counts from 0. */
    public ReadOnlyObjectProperty<BigInteger> index() {
        return index.getReadOnlyProperty();
    }

    public boolean has(BigInteger candidate) {
        return candidate.signum() >= 0 && count.get().exceeds(candidate);
    }

    /** Does nothing if there is no such thing. */
    public void show(BigInteger wanted) {
        if (has(wanted) && !wanted.equals(index.get())) {
            index.set(wanted);
            moved.run();
        }
    }

    public void move(int by) {
        show(index.get().add(BigInteger.valueOf(by)));
    }

    void reset(Count things, BigInteger wanted) {
        count.set(things);
        index.set(has(wanted) ? wanted : BigInteger.ZERO);
    }
}
