package org.catwalk.formalism.lambek.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.lambek.rule.Attempt;
import org.catwalk.formalism.lambek.rule.Item;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Pruning;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.Use;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/** Searches backwards from a sequent, depth first, and tables every item. What it proves goes into the forest. */
public final class FocusedSearch {
    private final Pruning pruning;
    private final Moves moves;
    private final Budget budget;
    private final Deduction<Item> deduction;
    private final Map<Sequent, Optional<ChartEntry<Item>>> table = new LinkedHashMap<>();
    private final Map<Use, ChartEntry<Item>> words = new HashMap<>();
    private int tried;

    FocusedSearch(Problem problem, Pruning pruning, Budget budget, Trace trace) {
        this.pruning = pruning;
        this.budget = budget;
        this.deduction = new Deduction<>(budget, Integer.MAX_VALUE, trace, new LambekNarrator(problem, pruning));
        this.moves = new Moves(problem, pruning, deduction.showsFailures());
    }

    /** Tells of any sequent over the problem's categories whether it is provable. */
    public static Predicate<Sequent> oracle(Problem problem, Budget budget) {
        FocusedSearch search = new FocusedSearch(problem, new Pruning(problem), budget, Trace.NONE);
        return sequent -> search.proves(sequent.afresh());
    }

    public static boolean isProvable(Problem problem, Budget budget) {
        return oracle(problem, budget).test(problem.root());
    }

    boolean proves(Sequent root) {
        ChartEntry<Item> start =
                deduction.isWatched() ? deduction.take(Bookkeeping.GOAL, new Item.Sought(root), List.of()) : null;
        return pruning.obstacle(root).isEmpty() && prove(root, start).isPresent();
    }

    Forest<Item> forest(Sequent root) {
        return deduction.forest(new Item.Proved(root)::equals);
    }

    int items() {
        return table.size();
    }

    Stream<Sequent> failed() {
        return table.entrySet().stream().filter(row -> row.getValue().isEmpty()).map(Map.Entry::getKey);
    }

    /** The parent is the step that set this goal, if the search is watched. No goal lies below itself. */
    private Optional<ChartEntry<Item>> prove(Sequent goal, @Nullable ChartEntry<Item> parent) {
        Optional<ChartEntry<Item>> known = table.get(goal);
        if (known != null) {
            return known;
        }
        budget.requireRoomFor(table.size());
        table.put(goal, Optional.empty());
        moves.from(goal, move -> attempt(move, parent).ifPresent(proved -> table.put(goal, Optional.of(proved))));
        Optional<ChartEntry<Item>> outcome = table.getOrDefault(goal, Optional.empty());
        if (outcome.isEmpty() && parent != null) {
            deduction.given(parent).dropNow(Bookkeeping.FAILS, new Item.Failed(goal));
        }
        return outcome;
    }

    private Optional<ChartEntry<Item>> attempt(Attempt move, @Nullable ChartEntry<Item> parent) {
        budget.tick();
        if (move.isBlocked(pruning)) {
            if (parent != null) {
                deduction.given(parent).dropNow(move.rule(), tried(move));
            }
            return Optional.empty();
        }
        ChartEntry<Item> step = parent == null || move.premises().isEmpty()
                ? parent
                : deduction.given(parent).take(move.rule(), tried(move), List.of());
        List<ChartEntry<Item>> premises = new ArrayList<>(step == null ? List.of() : List.of(step));
        move.use().ifPresent(use -> premises.add(lookUp(use, step)));
        for (Sequent premise : move.premises()) {
            Optional<ChartEntry<Item>> proved = prove(premise, step);
            if (proved.isEmpty()) {
                return proved;
            }
            premises.add(proved.get());
        }
        return Optional.of(deduction.take(move.rule(), new Item.Proved(move.conclusion()), premises));
    }

    private ChartEntry<Item> lookUp(Use use, @Nullable ChartEntry<Item> step) {
        return words.computeIfAbsent(
                use,
                unseen -> (step == null ? deduction : deduction.given(step))
                        .take(Bookkeeping.LEXICON, new Item.Word(use), List.of()));
    }

    private Item tried(Attempt move) {
        return new Item.Tried(
                ++tried, move, move.premises().stream().map(this::mark).toList());
    }

    private Item.Mark mark(Sequent premise) {
        Optional<ChartEntry<Item>> known = table.get(premise);
        if (known == null) {
            return pruning.obstacle(premise).isPresent() ? Item.Mark.PRUNED : Item.Mark.NEW;
        }
        return known.isPresent() ? Item.Mark.PROVED : Item.Mark.FAILED;
    }
}
