package org.catwalk.formalism.acg.lexicon;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.catwalk.deduction.Lazy;
import org.catwalk.formalism.acg.term.Positions;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.source.Span;

/** An abstract constant with its image. One from a file that was only loaded has no source. */
public final class Entry {
    private final Symbol constant;
    private final Term image;
    private final Optional<Span> source;
    private final List<Symbol> objectConstants;
    private final boolean linear;

    /** Only the few entries that fit an input are asked for theirs. */
    private final Supplier<Positions> positions;

    Entry(Symbol constant, Term image, Optional<Span> source) {
        this.constant = constant;
        this.image = image;
        this.source = source;
        this.positions = new Lazy<>(() -> new Positions(image));
        List<Symbol> constants = new ArrayList<>();
        Set<Symbol> unused = new HashSet<>();
        boolean copies = false;
        for (Term term : image.subterms()) {
            unused.addAll(term.binders());
            if (term.head().isConstant()) {
                constants.add(term.head());
            } else if (!unused.remove(term.head())) {
                copies = true;
            }
        }
        this.objectConstants = List.copyOf(constants);
        this.linear = !copies && unused.isEmpty();
    }

    public Symbol constant() {
        return constant;
    }

    public Term image() {
        return image;
    }

    public Optional<Span> source() {
        return source;
    }

    public Positions positions() {
        return positions.get();
    }

    /** The positions that an object constant heads. */
    public int[] facts() {
        return IntStream.range(0, positions().size())
                .filter(position -> positions().at(position).head().isConstant())
                .toArray();
    }

    /** From left to right. */
    public List<Symbol> objectConstants() {
        return objectConstants;
    }

    public boolean isWordless() {
        return objectConstants.isEmpty();
    }

    /** The names of its object constants. */
    public List<String> words() {
        return objectConstants.stream().map(Symbol::name).toList();
    }

    /** Whether every object constant of it is among these. */
    public boolean needsOnly(Set<Symbol> constants) {
        return constants.containsAll(objectConstants);
    }

    boolean isLinear() {
        return linear;
    }

    boolean isAlmostLinear() {
        return linear || positions().isAlmostLinear();
    }
}
