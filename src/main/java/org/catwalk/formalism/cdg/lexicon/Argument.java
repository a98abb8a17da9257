package org.catwalk.formalism.cdg.lexicon;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place for dependents: any of the alternatives, as often as the suffix says. */
public record Argument(Slot slot, Suffix suffix) {
    public enum Suffix {
        ONCE(""),
        OPTIONAL("?"),
        ANY("*"),
        SOME("+");

        public final String symbol;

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

    public Argument(List<Atom> alternatives, Suffix suffix) {
        this(Slot.of(alternatives), suffix);
    }

    public List<Atom> alternatives() {
        return slot.atoms();
    }

    public boolean takes(Atom head) {
        return slot.bestFor(head) >= 0;
    }

    /** Tells whether it is a positive valency written among the arguments, which takes no dependent here. */
    public boolean isPositive() {
        return alternatives().get(0).isPositive();
    }

    /** Counts the nearest arguments that could take the next dependent, if those before them are erased. */
    public static int reach(List<Argument> arguments) {
        int erasable = 0;
        while (erasable < arguments.size() && arguments.get(erasable).suffix.isErasable()) {
            erasable++;
        }
        return Math.min(erasable + 1, arguments.size());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Argument argument && suffix == argument.suffix && slot.equals(argument.slot);
    }

    /** An enum's own hash differs from run to run. */
    @Override
    public int hashCode() {
        return 31 * slot.hashCode() + suffix.symbol.hashCode();
    }

    @Override
    public String toString() {
        return slot + suffix.symbol;
    }
}
