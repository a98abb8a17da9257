package org.catwalk.formalism.acg.lexicon;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.formalism.acg.term.Positions;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.source.Span;

/** An abstract constant with its image. One from a file that was only loaded has no source. */
public record Entry(Symbol constant, Term image, Positions positions, Optional<Span> source) {
    Entry(Symbol constant, Term image, Optional<Span> source) {
        this(constant, image, new Positions(image), source);
    }

    /** The positions that an object constant heads. */
    public int[] facts() {
        return IntStream.range(0, positions.size())
                .filter(position -> positions.at(position).head().isConstant())
                .toArray();
    }

    /** Its object constants, from left to right. */
    public List<String> words() {
        return image.heads().stream()
                .filter(Symbol::isConstant)
                .map(Symbol::name)
                .toList();
    }

    /** Whether every object constant of it is among these. */
    public boolean needsOnly(Set<Symbol> constants) {
        return Arrays.stream(facts())
                .allMatch(fact -> constants.contains(positions.at(fact).head()));
    }

    boolean isLinear() {
        Map<Symbol, Long> uses =
                image.heads().stream().collect(Collectors.groupingBy(head -> head, Collectors.counting()));
        return image.subterms().stream()
                .flatMap(term -> term.binders().stream())
                .allMatch(variable -> uses.getOrDefault(variable, 0L) == 1);
    }
}
