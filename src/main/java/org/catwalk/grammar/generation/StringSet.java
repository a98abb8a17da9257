package org.catwalk.grammar.generation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.catwalk.limit.Budget;

/**
 * Strings of one length, as a graph in which equal endings are shared. So it stays small where the strings are
 * billions. {@link StringSets} makes each one once.
 */
public final class StringSet {
    public static final StringSet NONE = new StringSet(Collections.emptySortedMap());
    public static final StringSet EMPTY_STRING = new StringSet(Collections.emptySortedMap());

    /** For each first word, what may follow it. */
    final SortedMap<String, StringSet> rests;

    StringSet(SortedMap<String, StringSet> rests) {
        this.rests = rests;
    }

    /** Each string once, in order of code points. */
    public void forEach(Budget budget, Consumer<List<String>> consumer) {
        forEach(new ArrayList<>(), budget, consumer);
    }

    private void forEach(List<String> prefix, Budget budget, Consumer<List<String>> consumer) {
        budget.tick();
        if (this == EMPTY_STRING) {
            consumer.accept(List.copyOf(prefix));
        }
        rests.forEach((word, rest) -> {
            prefix.add(word);
            rest.forEach(prefix, budget, consumer);
            prefix.remove(prefix.size() - 1);
        });
    }
}
