package org.catwalk.formalism.pcg.parser.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Connective;
import org.catwalk.category.Unifier;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.limit.Budget;

/** What the first sweep of {@code chart} found. It is too generous and never too strict, so it can prune Verification. */
final class FirstSweep {
    /** An elimination whose two children meet at a position. */
    record Split(Connective slash, int position) {}

    private record Cell(int from, int to) {}

    private final Deduction<Item> deduction;
    private final Categories categories;
    private final Budget budget;
    private final Map<Cell, List<ChartEntry<Item.Found>>> found = new HashMap<>();
    private final Map<Item.Found, Set<Split>> splits = new HashMap<>();

    FirstSweep(Deduction<Item> deduction, Categories categories, Budget budget) {
        this.deduction = deduction;
        this.categories = categories;
        this.budget = budget;
        for (int id = 0; id < deduction.items().size(); id++) {
            if (deduction.items().get(id) instanceof Item.Found item) {
                found.computeIfAbsent(new Cell(item.from(), item.to()), cell -> new ArrayList<>())
                        .add(new ChartEntry<>(id, item));
            }
        }
    }

    boolean found(int from, Category category, int to) {
        return unifying(from, category, to).findAny().isPresent();
    }

    /** Says where the category fits, by listing the splits by which the items that unify with it were made. */
    Set<Split> splits(int from, Category category, int to) {
        Set<Split> all = new TreeSet<>(Comparator.comparingInt(Split::position).thenComparing(Split::slash));
        unifying(from, category, to)
                .forEach(item -> all.addAll(splits.computeIfAbsent(item.item(), unseen -> traceBack(item))));
        return all;
    }

    private Stream<ChartEntry<Item.Found>> unifying(int from, Category category, int to) {
        return found.getOrDefault(new Cell(from, to), List.of()).stream().filter(item -> {
            budget.tick();
            Category renamed = categories.shift(item.item().category(), category.variableBound());
            return new Unifier(categories).unify(category, renamed);
        });
    }

    /** Follows the active items back to each Shifting that began them. */
    private Set<Split> traceBack(ChartEntry<Item.Found> item) {
        Set<Split> starts = new HashSet<>();
        Set<Integer> seen = new HashSet<>();
        Deque<ChartEntry<? extends Item>> pending = new ArrayDeque<>(List.of(item));
        while (!pending.isEmpty()) {
            ChartEntry<? extends Item> next = pending.remove();
            for (Deduction.Edge<Item> edge : deduction.edgesOf(next)) {
                budget.tick();
                if (edge.rule() == Shifting.RULE && next.item() instanceof Item.Active active) {
                    starts.add(new Split(active.direction(), active.edge()));
                } else if (!edge.premises().isEmpty()
                        && seen.add(edge.premises().get(0).id())) {
                    pending.add(edge.premises().get(0));
                }
            }
        }
        return starts;
    }
}
