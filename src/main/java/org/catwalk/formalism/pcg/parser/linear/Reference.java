package org.catwalk.formalism.pcg.parser.linear;

import java.util.Optional;
import org.catwalk.category.Compound;
import org.catwalk.category.Placeholder;
import org.jspecify.annotations.Nullable;

/** The name of a cell of the instantiation table. One parse makes each name once. */
final class Reference extends Placeholder {
    private final int from;
    private final int to;
    private final @Nullable Compound binder;

    /** α(i,k,j): the values that the variable of the k-th entry took when its binder was applied, giving i…j. */
    Reference(int from, Compound binder, int to) {
        super("α(" + from + "," + binder.variableBound() + "," + to + ")");
        this.from = from;
        this.to = to;
        this.binder = binder;
    }

    /** σ(i,j): every category of the span i…j, products included. */
    Reference(int from, int to) {
        super("σ(" + from + "," + to + ")");
        this.from = from;
        this.to = to;
        this.binder = null;
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    /** A σ has none. */
    Optional<Compound> binder() {
        return Optional.ofNullable(binder);
    }
}
