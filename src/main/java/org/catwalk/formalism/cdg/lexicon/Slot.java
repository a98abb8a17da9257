package org.catwalk.formalism.cdg.lexicon;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.catwalk.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The alternatives of an argument, each with the weight that a dependent pays for it. A {@code let} gives a slot a name,
 * and thousands of categories may then share it. So it is compared and hashed quickly.
 */
public final class Slot {
    /** This is the weight for a head that fits no alternative. */
    public static final long REFUSED = Long.MIN_VALUE;

    private final String name;
    private final @Nullable Span definition;
    private final List<Atom> atoms;
    private final long[] weights;
    private final int hash;
    private final boolean plain;
    private @Nullable Slot unweighted;

    Slot(List<Atom> atoms, long[] weights) {
        this("", null, atoms, weights);
    }

    private Slot(String name, @Nullable Span definition, List<Atom> atoms, long[] weights) {
        this.definition = definition;
        this.name = name;
        this.atoms = atoms;
        this.weights = weights;
        this.hash = 31 * (31 * name.hashCode() + atoms.hashCode()) + Arrays.hashCode(weights);
        boolean fixed = true;
        for (Atom atom : atoms) {
            fixed &= atom.arrow() == null && !atom.hasVariable();
        }
        this.plain = fixed;
    }

    public static Slot of(List<Atom> atoms) {
        return new Slot(atoms, new long[atoms.size()]);
    }

    public List<Atom> atoms() {
        return atoms;
    }

    public long weight(int alternative) {
        return weights[alternative];
    }

    /** Finds the best of the alternatives that fit the head, the first of equals, or else returns −1. */
    public int bestFor(Atom head) {
        int best = -1;
        for (int i = 0; i < weights.length; i++) {
            if (atoms.get(i).fits(head) && (best < 0 || weights[i] > weights[best])) {
                best = i;
            }
        }
        return best;
    }

    public long weightFor(Atom head) {
        int best = bestFor(head);
        return best < 0 ? REFUSED : weights[best];
    }

    /** Returns the place of the {@code let} that names it, if one does. */
    public Optional<Span> definition() {
        return Optional.ofNullable(definition);
    }

    /** The name is empty unless a {@code let} gives one. */
    public String name() {
        return name;
    }

    Slot named(String name, Span definition) {
        return new Slot(name, definition, atoms, weights);
    }

    /** The change must leave alone the names that have no variable. */
    Slot map(UnaryOperator<Atom> change) {
        return plain
                ? this
                : new Slot(name, definition, atoms.stream().map(change).toList(), weights);
    }

    /** Two threads may both make it, and either result will do. */
    Slot unweighted() {
        Slot known = unweighted;
        if (known == null) {
            long[] zeros = new long[weights.length];
            known = Arrays.equals(weights, zeros) ? this : new Slot(name, definition, atoms, zeros);
            unweighted = known;
        }
        return known;
    }

    /** Returns only its alternatives, whatever their order, their weights and the name that they have. */
    Slot bare() {
        return of(atoms.stream()
                .distinct()
                .sorted(Comparator.comparing(Atom::toString))
                .toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Slot slot
                        && hash == slot.hash
                        && name.equals(slot.name)
                        && atoms.equals(slot.atoms)
                        && Arrays.equals(weights, slot.weights));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Writes its name if it has one, and leaves the weights out. */
    @Override
    public String toString() {
        if (!name.isEmpty()) {
            return name;
        }
        return atoms.size() == 1
                ? atoms.get(0).toString()
                : atoms.stream().map(Atom::toString).collect(Collectors.joining("|", "(", ")"));
    }
}
