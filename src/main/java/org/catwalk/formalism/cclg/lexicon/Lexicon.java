package org.catwalk.formalism.cclg.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.category.Category;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;

/**
 * All that a {@code .cclg} file says.
 *
 * @param cycles the transformations that can undo one another, in groups
 */
public record Lexicon(
        CategoryTable categories,
        Features features,
        Macros macros,
        List<Entry> entries,
        Map<String, List<Entry>> byWord,
        List<Transformation> transformations,
        List<List<Transformation>> cycles) {
    Lexicon(
            CategoryTable categories,
            Features features,
            Macros macros,
            List<Entry> entries,
            List<Transformation> transformations) {
        this(
                categories,
                features,
                macros,
                List.copyOf(entries),
                byWord(entries),
                List.copyOf(transformations),
                cycles(transformations));
    }

    /** Returns {@code s}, or else the first category that was declared. */
    public Category goal() {
        return categories.usualGoal();
    }

    public List<Entry> entriesOf(String word) {
        return byWord.getOrDefault(word, List.of());
    }

    private static Map<String, List<Entry>> byWord(List<Entry> entries) {
        Map<String, List<Entry>> byWord = new LinkedHashMap<>(2 * entries.size());
        entries.forEach(entry -> byWord.computeIfAbsent(entry.word(), unseen -> new ArrayList<>(1))
                .add(entry));
        return Collections.unmodifiableMap(byWord);
    }

    private static List<List<Transformation>> cycles(List<Transformation> transformations) {
        if (transformations.isEmpty()) {
            return List.of();
        }
        Graph<Category, Transformation> graph = new DirectedPseudograph<>(null, null, false);
        for (Transformation rule : transformations) {
            graph.addVertex(rule.from());
            graph.addVertex(rule.to());
            graph.addEdge(rule.from(), rule.to(), rule);
        }
        return new KosarajuStrongConnectivityInspector<>(graph)
                .getStronglyConnectedComponents().stream()
                        .filter(component -> !component.edgeSet().isEmpty())
                        .map(component -> transformations.stream()
                                .filter(component::containsEdge)
                                .toList())
                        .toList();
    }

    /** Returns the goal that the settings name, or else the usual one. */
    public Category goal(Settings settings) {
        return settings.get(Option.GOAL)
                .map(text -> OptionException.reading("goal", text, categories.extension()::read))
                .orElse(goal());
    }
}
