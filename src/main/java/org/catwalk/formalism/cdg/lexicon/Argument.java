package org.catwalk.formalism.cdg.lexicon;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A place for dependents: any of the alternatives, as often as the suffix says. */
public record Argument(List<Atom> alternatives, Suffix suffix) {
    public enum Suffix {
        ONCE(""),
        OPTIONAL("?"),
        ANY("*"),
        SOME("+");

        final String symbol;

        Suffix(String symbol) {
            this.symbol = symbol;
        }

        /** Whether the rule Ω may drop it. */
        public boolean isErasable() {
            return this == OPTIONAL || this == ANY;
        }

        public boolean repeats() {
            return this == ANY || this == SOME;
        }
    }

    public boolean takes(Atom head) {
        return alternatives.stream().anyMatch(alternative -> alternative.fits(head));
    }

    /** A positive valency written among the arguments. It takes no dependent here. */
    public boolean isPositive() {
        return alternatives.get(0).isPositive();
    }

    Argument map(UnaryOperator<Atom> change) {
        return new Argument(alternatives.stream().map(change).toList(), suffix);
    }

    @Override
    public String toString() {
        String names = alternatives.stream().map(Atom::toString).collect(Collectors.joining("|"));
        return (alternatives.size() > 1 ? "(" + names + ")" : names) + suffix.symbol;
    }
}
