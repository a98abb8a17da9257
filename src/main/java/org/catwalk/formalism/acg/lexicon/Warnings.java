package org.catwalk.formalism.acg.lexicon;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Span;
import org.catwalk.text.Words;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DirectedPseudograph;

/** Finds what is allowed in a lexicon but may surprise. */
final class Warnings {
    private Warnings() {}

    static List<Diagnostic> of(Lexicon lexicon, Span name, Blocks blocks) {
        return Stream.concat(
                        messages(lexicon, blocks).stream().map(message -> Diagnostic.warning(name, message)),
                        emptyStrings(lexicon, name))
                .toList();
    }

    /** Only {@code ε} can be no word of a sentence, so the other names of the empty string may be meant as words. */
    private static Stream<Diagnostic> emptyStrings(Lexicon lexicon, Span name) {
        if (lexicon.isComposed() || lexicon.concatenated().isEmpty()) {
            return Stream.empty();
        }
        Map<Symbol, Span> firstUses = new LinkedHashMap<>();
        for (Entry entry : lexicon.entries()) {
            for (Symbol constant : entry.objectConstants()) {
                if (lexicon.isEmptyString(constant) && !constant.name().equals(Words.EMPTY)) {
                    firstUses.putIfAbsent(constant, entry.source().orElse(name));
                }
            }
        }
        return firstUses.entrySet().stream()
                .map(
                        use -> Diagnostic.warning(
                                use.getValue(),
                                "'" + use.getKey().name()
                                        + "' is read as the empty string, not as a word; if you mean that, name it ε, and if not, define + as composition on o -> o"));
    }

    private static List<String> messages(Lexicon lexicon, Blocks blocks) {
        List<String> warnings = new ArrayList<>();
        Classification kind = lexicon.classification();
        kind.obstacle().ifPresent(reason -> warnings.add("this lexicon can realize but cannot parse: " + reason));
        if (kind.obstacle().isEmpty() && kind.wordless().isPresent()) {
            kind.wordlessHigherOrder()
                    .ifPresent(name ->
                            warnings.add("a parse may not end, as " + name + " has no word and is above second order"));
            loops(lexicon).ifPresent(warnings::add);
        }
        if (blocks.from(lexicon.source()).size() == 1) {
            Set<Type.Atom> produced = new HashSet<>();
            kind.types().forEach(type -> produce(type, produced));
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
