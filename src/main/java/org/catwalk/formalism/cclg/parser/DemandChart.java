package org.catwalk.formalism.cclg.parser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.cclg.rule.ConstraintRule;
import org.catwalk.limit.Budget;

/**
 * Finds the items of a finished backbone's arcs one at a time, as they are asked for. An arc can have exponentially many,
 * but its first few need only the first few of its daughters. So the first readings, and the reason why there are none,
 * take polynomial time where the whole chart does not.
 */
public final class DemandChart {
    /** After this many attempts in a row that gave nothing new, an arc is given up. */
    private static final int MOST_WASTED = 200;

    private static final int MOST_WASTED_IN_HASTE = 4;

    private static final int MOST_FAILURES_KEPT = 4;

    /** An attempt takes one item of each premise of an edge, by its index. */
    private record Attempt(Deduction.Edge<Item> edge, List<Integer> indices) {}

    /** A cell works in rounds. Round r makes the attempts whose indices add up to r, so that no edge is starved. */
    private static final class Cell {
        final List<Tree> found = new ArrayList<>();
        final List<Tree> failures = new ArrayList<>();
        final Set<Item> seen = new HashSet<>();
        Iterator<Attempt> attempts = Collections.emptyIterator();
        boolean roundHadPremises = true;
        int round;
        int wasted;
    }

    private final ChartParser backbone;
    private final ChartParser.Testing testing;
    private final int patience;
    private final Budget budget;
    private final Map<Integer, Cell> cells = new TreeMap<>();
    private boolean exhaustive = true;

    public DemandChart(Sentence sentence, boolean distributing, Budget budget) {
        this(
                ChartParser.backbone(sentence, budget, Trace.NONE).run(),
                ChartParser.solving(distributing, budget),
                MOST_WASTED,
                budget);
    }

    private DemandChart(ChartParser backbone, ChartParser.Testing testing, int patience, Budget budget) {
        this.backbone = backbone;
        this.testing = testing;
        this.patience = patience;
        this.budget = budget;
    }

    /** Returns a fresh chart that gives an arc up much sooner. Where many arcs have no item, most of the time goes on those. */
    public DemandChart hasty() {
        return new DemandChart(backbone, testing, MOST_WASTED_IN_HASTE, budget);
    }

    public ChartParser backbone() {
        return backbone;
    }

    /** Lists derivations of different goal items, at most this many for each goal arc. Each is found when it is needed. */
    public Stream<Tree> goals(int most) {
        return IntStream.range(0, backbone.items().size())
                .filter(arc -> backbone.sentence().isGoal(backbone.items().get(arc)))
                .boxed()
                .flatMap(arc -> IntStream.range(0, most)
                        .mapToObj(index -> item(arc, index))
                        .takeWhile(Optional::isPresent)
                        .map(Optional::orElseThrow));
    }

    /** Lists a derivation for each arc that has a valid one. */
    public List<Tree> phrases() {
        return IntStream.range(0, backbone.items().size())
                .boxed()
                .flatMap(arc -> item(arc, 0).stream())
                .toList();
    }

    /** Whether no arc has been given up so far, so that an item which was not found does not exist. */
    public boolean isExhaustive() {
        return exhaustive;
    }

    /** Lists the refuted attempts at the arcs that were asked for and have no item. Their premises are all valid. */
    public List<Tree> failures() {
        return cells.values().stream()
                .filter(cell -> cell.found.isEmpty())
                .flatMap(cell -> cell.failures.stream())
                .toList();
    }

    private Optional<Tree> item(int arc, int index) {
        Cell cell = cells.computeIfAbsent(arc, unseen -> new Cell());
        while (cell.found.size() <= index) {
            if (cell.wasted > patience) {
                exhaustive = false;
                return Optional.empty();
            }
            if (cell.attempts.hasNext()) {
                attempt(backbone.items().get(arc).arc(), cell, cell.attempts.next());
            } else if (cell.roundHadPremises) {
                cell.roundHadPremises = false;
                cell.attempts = round(arc, cell.round++).iterator();
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(cell.found.get(index));
    }

    private List<Attempt> round(int arc, int sum) {
        List<Attempt> attempts = new ArrayList<>();
        for (Deduction.Edge<Item> edge : backbone.edgesOf(arc)) {
            if (edge.premises().size() == 2) {
                IntStream.rangeClosed(0, sum)
                        .forEach(left -> attempts.add(new Attempt(edge, List.of(left, sum - left))));
            } else if (sum == 0 || !edge.premises().isEmpty()) {
                attempts.add(new Attempt(edge, List.of(sum)));
            }
        }
        return attempts;
    }

    private void attempt(Arc arc, Cell cell, Attempt attempt) {
        budget.tick();
        List<ChartEntry<Item>> premises = attempt.edge.premises();
        List<Tree> daughters = new ArrayList<>();
        for (int i = 0; i < premises.size(); i++) {
            item(premises.get(i).id(), attempt.indices.get(i)).ifPresent(daughters::add);
        }
        if (daughters.size() < premises.size()) {
            return;
        }
        cell.roundHadPremises = true;
        cell.wasted++;
        ConstraintRule rule = (ConstraintRule) attempt.edge.rule();
        Item item = testing.test(
                arc,
                () -> rule.description(
                        daughters.stream().map(tree -> tree.item().described()).toList(), budget));
        if (item == null || !cell.seen.add(item)) {
            return;
        }
        if (!item.isRefuted()) {
            cell.found.add(new Tree(item, rule, daughters));
            cell.wasted = 0;
        } else if (cell.failures.size() < MOST_FAILURES_KEPT) {
            cell.failures.add(new Tree(item, rule, daughters));
        }
    }
}
