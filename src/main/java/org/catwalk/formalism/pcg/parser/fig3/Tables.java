package org.catwalk.formalism.pcg.parser.fig3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.limit.Budget;

/** The figure's data structures: the chart T, the instantiation table I, and the agenda N, which is the deduction's. */
final class Tables {
    private record Side(int position, boolean forward) {}

    final Problem problem;
    final Deduction<Item> deduction;
    final Budget budget;
    final SortedMap<Cell.Name, Cell> cells = new TreeMap<>(Cell.Name.IN_ORDER);
    final Map<Category, Boolean> derivesEmpty = new HashMap<>();

    private final Map<Side, List<ChartEntry<Sequent>>> complete = new HashMap<>();
    private final Map<Side, List<ChartEntry<Sequent>>> active = new HashMap<>();

    Tables(Problem problem, Deduction<Item> deduction, Budget budget) {
        this.problem = problem;
        this.deduction = deduction;
        this.budget = budget;
    }

    void add(ChartEntry<Sequent> known) {
        Sequent item = known.item();
        if (item.isComplete()) {
            complete.computeIfAbsent(new Side(item.from(), true), unseen -> new ArrayList<>())
                    .add(known);
            complete.computeIfAbsent(new Side(item.to(), false), unseen -> new ArrayList<>())
                    .add(known);
        } else {
            active.computeIfAbsent(new Side(item.edge(), item.forward()), unseen -> new ArrayList<>())
                    .add(known);
        }
    }

    /** Lists the complete items that start at a position, or else that end there, oldest first. */
    List<ChartEntry<Sequent>> complete(int position, boolean starting) {
        return complete.getOrDefault(new Side(position, starting), List.of());
    }

    /** Lists the items that seek from a position in one direction, oldest first. */
    List<ChartEntry<Sequent>> seeking(int position, boolean forward) {
        return active.getOrDefault(new Side(position, forward), List.of());
    }

    Stream<Sequent> over(int from, int to) {
        return complete(from, true).stream().map(ChartEntry::item).filter(item -> item.to() == to);
    }
}
