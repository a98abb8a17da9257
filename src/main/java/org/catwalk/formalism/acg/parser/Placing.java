package org.catwalk.formalism.acg.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.limit.Budget;

/** An entry with its facts put on distinct tokens. A variable that this leaves open has a negative number. */
record Placing(Entry entry, BitSet tokens, List<Integer> description) {
    static List<Placing> all(Task task, Budget budget) {
        List<Placing> placings = new ArrayList<>();
        for (Entry entry : task.entries) {
            int[] values = new int[entry.positions().size()];
            Arrays.fill(values, -1);
            place(task, entry, 0, values, new BitSet(), budget, placings);
        }
        return placings;
    }

    private static void place(
            Task task, Entry entry, int next, int[] values, BitSet tokens, Budget budget, List<Placing> found) {
        budget.tick();
        int[] facts = entry.facts();
        if (next == facts.length) {
            found.add(new Placing(
                    entry,
                    tokens,
                    Arrays.stream(entry.positions().description())
                            .mapToObj(v -> values[v] >= 0 ? values[v] : -1 - v)
                            .toList()));
            return;
        }
        for (int token : task.input.headedBy(entry.positions().at(facts[next]).head())) {
            int[] more = values.clone();
            if (!tokens.get(token) && Task.bind(more, entry.positions().tuple(facts[next]), task.input.tuple(token))) {
                BitSet taken = (BitSet) tokens.clone();
                taken.set(token);
                place(task, entry, next + 1, more, taken, budget, found);
            }
        }
    }
}
