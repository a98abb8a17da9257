package org.catwalk.lambda;

import java.util.List;

/** A λ-term with de Bruijn indices. Terms get deep: compare them by {@link TermPrinter#nameless}, not by equals. */
public sealed interface Term {
    record Constant(String name) implements Term {}

    /** The variable of the λ that is {@code index} others away. */
    record Bound(int index) implements Term {}

    /** The name is only a hint for printing. */
    record Abstraction(String name, Term body) implements Term {}

    record Application(Term function, Term argument) implements Term {}

    record Pair(Term first, Term second) implements Term {}

    default List<Term> parts() {
        if (this instanceof Abstraction abstraction) {
            return List.of(abstraction.body());
        }
        if (this instanceof Application application) {
            return List.of(application.function(), application.argument());
        }
        return this instanceof Pair pair ? List.of(pair.first(), pair.second()) : List.of();
    }
}
