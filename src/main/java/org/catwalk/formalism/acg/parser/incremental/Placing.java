package org.catwalk.formalism.acg.parser.incremental;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.limit.Budget;

/** An entry with its facts put on distinct tokens. A variable that this leaves open has a negative number. */
final class Placing {
    /** The variables of items that have not been shifted are numbered from here down, apart from all that are in use. */
    private static final int UNSHIFTED = 1 << 30;

    private final Entry entry;
    private final BitSet tokens;
    private final List<Integer> description;
    private final List<OpenItem> items;

    private Placing(Instance instance, Entry entry, BitSet tokens, List<Integer> description) {
        this.entry = entry;
        this.tokens = tokens;
        this.description = description;
        this.items = unfold(instance, UNSHIFTED, hypothesis -> "");
    }

    Entry entry() {
        return entry;
    }

    BitSet tokens() {
        return tokens;
    }

    /** Lists the items that it would bring. */
    List<OpenItem> items() {
        return items;
    }

    /** Makes its items afresh, with variables apart from those that are in use. */
    List<OpenItem> unfold(Instance instance, int variablesInUse, Function<Boolean, String> names) {
        List<OpenItem> fresh = new ArrayList<>();
        OpenItem.unfold(
                new Pole(entry.constant(), true, false),
                description.stream()
                        .map(slot -> slot < 0 ? slot - variablesInUse : slot)
                        .toList(),
                instance,
                names,
                fresh);
        return fresh;
    }

    static List<Placing> all(Instance instance, Budget budget) {
        List<Placing> placings = new ArrayList<>();
        for (Entry entry : instance.entries()) {
            int[] values = new int[entry.positions().size()];
            Arrays.fill(values, -1);
            place(instance, entry, 0, values, new BitSet(), budget, placings);
        }
        return placings;
    }

    private static void place(
            Instance instance, Entry entry, int next, int[] values, BitSet tokens, Budget budget, List<Placing> found) {
        budget.tick();
        int[] facts = entry.facts();
        if (next == facts.length) {
            found.add(new Placing(
                    instance,
                    entry,
                    tokens,
                    Arrays.stream(entry.positions().description())
                            .mapToObj(v -> values[v] >= 0 ? values[v] : -1 - v)
                            .toList()));
            return;
        }
        for (int token :
                instance.input().headedBy(entry.positions().at(facts[next]).head())) {
            int[] more = values.clone();
            if (!tokens.get(token)
                    && Instance.bind(
                            more,
                            entry.positions().tuple(facts[next]),
                            instance.input().tuple(token))) {
                BitSet taken = (BitSet) tokens.clone();
                taken.set(token);
                place(instance, entry, next + 1, more, taken, budget, found);
            }
        }
    }
}
