package org.catwalk.grammar.advice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.catwalk.text.Prose;

/** The words between two positions, the categories that they have, and what those still sought. */
public record Fragment(int from, int to, List<String> categories, List<Prose> needs) {

    /** The items of the fewest spans that cover as many words as any can, from left to right. */
    public static <I> List<List<I>> cover(List<I> items, ToIntFunction<I> from, ToIntFunction<I> to) {
        int end = items.stream().mapToInt(to).max().orElse(0);
        Map<Integer, SortedMap<Integer, List<I>>> spans = new HashMap<>();
        items.forEach(item -> spans.computeIfAbsent(from.applyAsInt(item), start -> new TreeMap<>())
                .computeIfAbsent(to.applyAsInt(item), stop -> new ArrayList<>())
                .add(item));
        long[] cost = new long[end + 1];
        int[] next = new int[end + 1];
        for (int start = end - 1; start >= 0; start--) {
            cost[start] = cost[start + 1] + end + 1;
            next[start] = -1;
            for (int stop :
                    spans.getOrDefault(start, Collections.emptySortedMap()).keySet()) {
                if (stop > start && cost[stop] + 1 <= cost[start]) {
                    cost[start] = cost[stop] + 1;
                    next[start] = stop;
                }
            }
        }
        List<List<I>> cover = new ArrayList<>();
        for (int start = 0; start < end; start = Math.max(start + 1, next[start])) {
            if (next[start] >= 0) {
                cover.add(requireNonNull(spans.get(start)).get(next[start]));
            }
        }
        return cover;
    }

    /** "“saw a man” is np\s; it still needs an np on its left." */
    public Prose describe(List<String> words) {
        Prose found = Prose.of(
                "{} is {}",
                Prose.words(words.subList(from, to)),
                Prose.series(categories.stream().map(Prose::formula).toList(), "or"));
        return needs.isEmpty()
                ? Prose.of("{}.", found)
                : Prose.of("{}, and seeks {}.", found, Prose.series(needs, "or"));
    }
}
