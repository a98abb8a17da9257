package org.catwalk.formalism.cclg.lexicon;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.grammar.Hint;

/**
 * All that a {@code .cclg} file says.
 *
 * @param cycles the transformations that can undo one another, in groups
 */
public record Lexicon(
        CategoryTable categories,
        Category goal,
        List<Entry> entries,
        Map<String, List<Entry>> byWord,
        List<Transformation> transformations,
        List<List<Transformation>> cycles,
        List<Hint> hints) {

    /** A leaf of a tree: the word, with its entry's number if it has several. */
    public String leaf(Entry entry) {
        List<Entry> rivals = byWord.getOrDefault(entry.word(), List.of());
        return rivals.size() == 1 ? entry.word() : entry.word() + ":" + (rivals.indexOf(entry) + 1);
    }

    /** The transformations on a cycle that a chain has used, once it has used this one too. */
    public Set<Transformation> usedAfter(Set<Transformation> used, Transformation next) {
        return cycles.stream().anyMatch(cycle -> cycle.contains(next))
                ? Stream.concat(used.stream(), Stream.of(next)).collect(Collectors.toSet())
                : used;
    }
}
