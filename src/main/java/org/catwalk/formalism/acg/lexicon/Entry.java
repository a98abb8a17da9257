package org.catwalk.formalism.acg.lexicon;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.catwalk.formalism.acg.term.Positions;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Type;
import org.catwalk.source.Span;
import org.jspecify.annotations.Nullable;

/** An abstract constant with its image. An entry of a file that was only loaded has no source. */
public final class Entry {
    private final Symbol constant;
    private final Term term;
    private final Type type;
    private final @Nullable Span source;
    private final List<Symbol> objectConstants;
    private final boolean linear;

    /** Only the few entries that fit an input are asked for their positions. */
    private volatile @Nullable Positions positions;

    /** The term is β-normal, and has the given object type. */
    Entry(Symbol constant, Term term, Type type, @Nullable Span source) {
        this.constant = constant;
        this.term = term;
        this.type = type;
        this.source = source;
        List<Symbol> constants = new ArrayList<>(2);
        this.linear = survey(term, 0, new BitSet(), constants);
        this.objectConstants = List.copyOf(constants);
    }

    /** Collects a term's constants, and tells whether it uses each of its variables once. The set marks used levels. */
    private static boolean survey(Term term, int depth, BitSet used, List<Symbol> constants) {
        if (term instanceof Term.Application application) {
            boolean function = survey(application.function(), depth, used, constants);
            return survey(application.argument(), depth, used, constants) && function;
        }
        if (term instanceof Term.Abstraction abstraction) {
            used.clear(depth);
            return survey(abstraction.body(), depth + 1, used, constants) && used.get(depth);
        }
        if (term instanceof Term.Bound bound) {
            boolean first = !used.get(depth - 1 - bound.index());
            used.set(depth - 1 - bound.index());
            return first;
        }
        return constants.add((Symbol) term);
    }

    public Symbol constant() {
        return constant;
    }

    /** Returns its image in β-normal form. */
    public Term term() {
        return term;
    }

    /** Returns its image in η-long form. */
    public LongForm image() {
        return positions().term();
    }

    public Optional<Span> source() {
        return Optional.ofNullable(source);
    }

    public Positions positions() {
        Positions known = positions;
        return known != null ? known : findPositions();
    }

    private synchronized Positions findPositions() {
        if (positions == null) {
            positions = new Positions(LongForm.of(term, type, () -> {}));
        }
        return positions;
    }

    /** Returns the positions that an object constant heads. */
    public int[] facts() {
        return IntStream.range(0, positions().size())
                .filter(position -> positions().at(position).head().isConstant())
                .toArray();
    }

    /** Lists the constants of its image from left to right. */
    public List<Symbol> objectConstants() {
        return objectConstants;
    }

    public boolean isWordless() {
        return objectConstants.isEmpty();
    }

    /** Lists the names of its object constants. */
    public List<String> words() {
        return objectConstants.size() == 1
                ? List.of(objectConstants.get(0).name())
                : objectConstants.stream().map(Symbol::name).toList();
    }

    /** Tells whether all its object constants are among these. */
    public boolean needsOnly(Set<Symbol> constants) {
        return constants.containsAll(objectConstants);
    }

    boolean isLinear() {
        return linear;
    }

    boolean isAlmostLinear() {
        return linear || positions().isAlmostLinear();
    }

    /** Says in the theory's words how it uses its variables. */
    public String linearity() {
        return linear ? "linear" : isAlmostLinear() ? "almost linear" : "non-linear";
    }
}
