package org.catwalk.formalism.pcg.parser;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.catwalk.grammar.Fragment;
import org.catwalk.text.Prose;

/** After a rejection: the widest found items, and what the active items at their edges still sought. */
final class Fragments {
    private static final int MOST_FRAGMENTS = 12;
    private static final int MOST_CATEGORIES = 4;

    private Fragments() {}

    static List<Fragment> widest(List<Item> items, ItemNarrator narrator) {
        Map<Integer, Integer> reach = new TreeMap<>();
        for (Item item : items) {
            if (item instanceof Item.Found found && found.from() < found.to()) {
                reach.merge(found.from(), found.to(), Math::max);
            }
        }
        List<Fragment> fragments = new ArrayList<>();
        int covered = 0;
        for (Map.Entry<Integer, Integer> span : reach.entrySet()) {
            if (span.getValue() > covered && fragments.size() < MOST_FRAGMENTS) {
                covered = span.getValue();
                fragments.add(fragment(span.getKey(), covered, items, narrator));
            }
        }
        return fragments;
    }

    private static Prose need(Item.Active active, List<Item> items, ItemNarrator narrator) {
        Prose need = Prose.of(
                "{} on its " + ItemNarrator.side(active), Prose.oneOf(narrator.spellOut(active.sought(), items)));
        return active.yields()
                .map(result -> Prose.of("{} (to make {})", need, Prose.formula(narrator.spellOut(result, items))))
                .orElse(need);
    }

    private static Fragment fragment(int from, int to, List<Item> items, ItemNarrator narrator) {
        Set<String> categories = new LinkedHashSet<>();
        Set<Prose> needs = new LinkedHashSet<>();
        for (Item item : items) {
            if (item instanceof Item.Spanning span && span.from() == from && span.to() == to) {
                if (item instanceof Item.Found found && categories.size() < MOST_CATEGORIES) {
                    categories.add(narrator.spellOut(found.category(), items));
                } else if (item instanceof Item.Active active && needs.size() < MOST_CATEGORIES) {
                    needs.add(need(active, items, narrator));
                }
            }
        }
        return new Fragment(from, to, List.copyOf(categories), List.copyOf(needs));
    }
}
