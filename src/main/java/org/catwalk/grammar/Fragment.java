package org.catwalk.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.catwalk.text.Prose;

/** The words between two positions, the categories that they have, and what those still sought. */
public record Fragment(int from, int to, List<String> categories, List<Prose> needs) {
    private static final int MOST = 12;

    /** The items of each span that no other span includes, from left to right. */
    public static <I> List<List<I>> widest(List<I> items, ToIntFunction<I> from, ToIntFunction<I> to) {
        Map<Integer, List<I>> byStart =
                items.stream().collect(Collectors.groupingBy(from::applyAsInt, TreeMap::new, Collectors.toList()));
        List<List<I>> widest = new ArrayList<>();
        int covered = 0;
        for (Map.Entry<Integer, List<I>> starting : byStart.entrySet()) {
            int end = starting.getValue().stream().mapToInt(to).max().orElseThrow();
            if (end > Math.max(covered, starting.getKey()) && widest.size() < MOST) {
                covered = end;
                widest.add(starting.getValue().stream()
                        .filter(item -> to.applyAsInt(item) == end)
                        .toList());
            }
        }
        return widest;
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
