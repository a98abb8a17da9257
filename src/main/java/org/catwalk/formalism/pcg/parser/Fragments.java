package org.catwalk.formalism.pcg.parser;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.text.Prose;

/** Lists, after a rejection, the fewest found items that cover the sentence, and what the active items at their edges still sought. */
public final class Fragments {
    private static final int MOST_CATEGORIES = 4;

    private Fragments() {}

    public static Diagnosis of(List<Item> items, ItemNarrator narrator) {
        List<Item.Found> found = items.stream()
                .filter(Item.Found.class::isInstance)
                .map(Item.Found.class::cast)
                .toList();
        List<Fragment> fragments = Fragment.cover(found, Item.Found::from, Item.Found::to).stream()
                .map(cell -> fragment(cell.get(0).from(), cell.get(0).to(), items, narrator))
                .toList();
        return new Diagnosis(fragments, List.of());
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
