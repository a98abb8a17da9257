package org.catwalk.formalism.acg.lexicon;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Type;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DirectedPseudograph;

/** Finds what is allowed in a lexicon but may surprise. */
final class Warnings {
    private Warnings() {}

    static List<String> of(Lexicon lexicon, Blocks blocks) {
        List<String> warnings = new ArrayList<>();
        Classification kind = lexicon.classification();
        kind.obstacle().ifPresent(reason -> warnings.add("this lexicon can realize but cannot parse: " + reason));
        if (kind.obstacle().isEmpty()) {
            kind.wordlessHigherOrder()
                    .ifPresent(name ->
                            warnings.add("a parse may not end, as " + name + " has no word and is above second order"));
            loops(lexicon).ifPresent(warnings::add);
        }
        boolean firstOfSignature = blocks.lexicons().values().stream()
                        .filter(other -> other.source().equals(lexicon.source()))
                        .count()
                == 1;
        if (firstOfSignature) {
            Set<Type.Atom> produced = new HashSet<>();
            lexicon.entries().stream()
                    .map(entry -> entry.constant().type())
                    .distinct()
                    .forEach(type -> produce(type, produced));
            lexicon.source().atoms().stream()
                    .filter(atom -> !produced.contains(atom))
                    .forEach(atom -> warnings.add(
                            "no constant or hypothesis of " + lexicon.source().name() + " produces the type " + atom));
        }
        return warnings;
    }

    private static void produce(Type offered, Set<Type.Atom> produced) {
        produced.add(offered.result());
        offered.parameters()
                .forEach(wanted -> wanted.parameters().forEach(hypothesis -> produce(hypothesis, produced)));
    }

    private static Optional<String> loops(Lexicon lexicon) {
        Graph<Type, Symbol> graph = new DirectedPseudograph<>(null, null, false);
        lexicon.source().atoms().forEach(graph::addVertex);
        for (Entry entry : lexicon.entries()) {
            if (entry.isWordless() && entry.constant().type() instanceof Type.Arrow arrow && arrow.size() == 2) {
                graph.addEdge(arrow.from(), arrow.to(), entry.constant());
            }
        }
        Set<Type> onCycles = new CycleDetector<>(graph).findCycles();
        List<String> names = graph.edgeSet().stream()
                .filter(edge ->
                        onCycles.contains(graph.getEdgeSource(edge)) && onCycles.contains(graph.getEdgeTarget(edge)))
                .map(Symbol::name)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("a cycle of wordless constants (" + String.join(", ", names)
                        + ") can give infinitely many readings");
    }
}
