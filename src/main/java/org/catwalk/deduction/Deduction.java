package org.catwalk.deduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.forest.Edges;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.forest.Ordering;
import org.catwalk.deduction.forest.Ranking;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.deduction.trace.Recorder;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.jspecify.annotations.Nullable;

/**
 * One sweep of agenda-driven deduction. An algorithm concludes its axioms, then {@linkplain #run runs}: each new item
 * comes off the agenda once, first in first out unless a watcher asks for another order, and the algorithm concludes what follows from it and the items before
 * it. An item that is concluded again only gains an edge.
 *
 * @param <I> the items, which are values: equal ones are one item
 */
public final class Deduction<I> {
    private final Chart<I> chart = new Chart<>();
    private final Edges edges = new Edges();
    private final Budget budget;
    private final int maxItems;
    private final Narrator<I> narrator;
    private final @Nullable Recorder<I> recorder;
    private final int[] premises = new int[2];
    private final Conclusions<I> batch;
    private boolean batching;
    private @Nullable ScoredAgenda<I> byScore;
    private @Nullable Forest<I> forest;

    /** How many items have been taken. They are numbered in order of arrival, so a queue is those from here on. */
    private int next;

    /** The budget's bound on items, if it has one, overrides {@code defaultMaxItems}. */
    public Deduction(Budget budget, int defaultMaxItems, Trace trace, Narrator<I> narrator) {
        this.budget = budget;
        this.narrator = narrator;
        this.maxItems = budget.maxItems().orElse(defaultMaxItems);
        this.batch = new Conclusions<>(chart, edges, maxItems);
        this.recorder = trace.isWatched() ? new Recorder<>(trace, narrator) : null;
    }

    public void conclude(Rule rule, I item) {
        add(rule, item, premises, 0);
    }

    public void conclude(Rule rule, I item, ChartEntry<? extends I> premise) {
        premises[0] = premise.id();
        add(rule, item, premises, 1);
    }

    public void conclude(Rule rule, I item, ChartEntry<? extends I> first, ChartEntry<? extends I> second) {
        if (batching) {
            budget.tick();
            batch.add(rule, Chart.keyOf(item), Conclusions.NO_TWIN, key -> item, first.id(), second.id());
        } else {
            add(rule, item, first.id(), second.id());
        }
    }

    /**
     * Concludes the item with this {@link Packed} key from the items with these numbers. Most conclusions of an ambiguous
     * sentence are repeats, so the item itself is made only if it is new, or if someone is watching.
     */
    public void conclude(Rule rule, long key, LongFunction<? extends I> unpack, int first, int second) {
        concludeTwins(rule, key, Conclusions.NO_TWIN, unpack, first, second);
    }

    /** Concludes twins, which are two packed items that follow by one inference. That takes little longer than for one. */
    public void concludeTwins(Rule rule, long key, long twin, LongFunction<? extends I> unpack, int first, int second) {
        if (batching) {
            budget.tick();
            batch.add(rule, key, twin, unpack, first, second);
            return;
        }
        add(rule, unpack.apply(key), first, second);
        if (twin != Conclusions.NO_TWIN) {
            add(rule, unpack.apply(twin), first, second);
        }
    }

    public void conclude(Rule rule, I item, List<? extends ChartEntry<? extends I>> all) {
        int[] ids = new int[all.size()];
        Arrays.setAll(ids, i -> all.get(i).id());
        add(rule, item, ids, ids.length);
    }

    /** Names a side condition of the next conclusion. It shows in the trace, and is no part of the edge. */
    public Deduction<I> given(ChartEntry<? extends I> condition) {
        if (recorder != null) {
            recorder.given(condition.id());
        }
        return this;
    }

    /** Whether someone wants to see the attempts that fail. Looking for them is otherwise wasted work. */
    public boolean showsFailures() {
        return recorder != null && recorder.showsFailures();
    }

    /** Puts an attempt that came to nothing in the trace. The attempt never enters the chart. */
    public void fail(Rule rule, I attempt, ChartEntry<? extends I> first, ChartEntry<? extends I> second) {
        if (recorder != null && recorder.showsFailures()) {
            recorder.queue(rule, attempt, Recorder.NO_ITEM, new int[] {first.id(), second.id()}, null);
        }
    }

    public boolean isWatched() {
        return recorder != null;
    }

    /** Puts in the trace an item that was made and thrown away. Unlike a failed attempt, it always shows. */
    public void drop(Rule rule, I item, List<? extends ChartEntry<? extends I>> from) {
        if (recorder != null) {
            recorder.queue(
                    rule,
                    item,
                    Recorder.NO_ITEM,
                    from.stream().mapToInt(ChartEntry::id).toArray(),
                    null);
        }
    }

    /** For a search that keeps its own order: concludes the item, and takes it off the agenda at once. */
    public ChartEntry<I> take(Rule rule, I item, List<? extends ChartEntry<? extends I>> from) {
        conclude(rule, item, from);
        run(taken -> {});
        return new ChartEntry<>(chart.intern(item), item);
    }

    /** For such a search: drops the item, and shows that at once. */
    public void dropNow(Rule rule, I item) {
        drop(rule, item, List.of());
        run(taken -> {});
    }

    /** Works the agenda off, giving each new item to {@code consequences}. */
    public void run(Consumer<ChartEntry<I>> consequences) {
        IntConsumer takeItem = id -> {
            budget.tick();
            next++;
            consequences.accept(new ChartEntry<>(id, chart.get(id)));
        };
        if (recorder != null) {
            recorder.run(takeItem, budget);
        }
        batch.flush();
        boolean nested = batching;
        batching = recorder == null && byScore == null;
        try {
            while (next < chart.size()) {
                takeItem.accept(next);
                if (next == chart.size()) {
                    batch.flush();
                }
            }
        } finally {
            batching = nested;
            batch.clear();
        }
    }

    /** The items so far, in order of arrival. */
    public List<I> items() {
        batch.flush();
        return chart.items();
    }

    /** The items that have a derivation by these rules alone, in order of arrival. */
    public List<I> derivableBy(Predicate<Rule> trusted) {
        batch.flush();
        int[] chosen = edges.grounded(chart.size(), trusted, Budget.unlimited());
        return IntStream.range(0, chosen.length)
                .filter(id -> chosen[id] != Edges.NONE)
                .mapToObj(chart::get)
                .toList();
    }

    /** The edges of an item, oldest first. */
    public List<Edge<I>> edgesOf(ChartEntry<? extends I> conclusion) {
        batch.flush();
        List<Edge<I>> found = new ArrayList<>();
        for (int edge : edges.oldestFirst(conclusion.id())) {
            List<ChartEntry<I>> from = new ArrayList<>();
            for (int i = 0; i < edges.arity(edge); i++) {
                from.add(new ChartEntry<>(edges.premise(edge, i), chart.get(edges.premise(edge, i))));
            }
            found.add(new Edge<>(edges.rule(edge), from));
        }
        return found;
    }

    /** One way in which an item was concluded. */
    public record Edge<I>(Rule rule, List<ChartEntry<I>> premises) {}

    /** The derivations of the goal items. The first call settles which those are, and nothing may follow it. */
    public Forest<I> forest(Predicate<I> isGoal) {
        return forest(isGoal, goal -> 0);
    }

    /** The same, where each goal adds to the score of its derivations. */
    public Forest<I> forest(Predicate<I> isGoal, ToLongFunction<I> goalScore) {
        if (forest == null) {
            batch.flush();
            forest = Forest.of(chart.items(), edges, isGoal, goalScore, narrator);
            if (recorder != null) {
                recorder.markUseful(forest.reachable(Budget.unlimited()).items());
            }
        }
        return forest;
    }

    ScoredAgenda<I> orderByScore(ToLongFunction<I> outside) {
        byScore = new ScoredAgenda<>(edges, outside);
        if (recorder != null) {
            recorder.orderByScore();
        }
        return byScore;
    }

    /** Takes the item that A* has chosen. A watcher first sees the repeats and failures that wait before it. */
    void takeInTurn(int id, Consumer<ChartEntry<I>> consequences) {
        budget.tick();
        ChartEntry<I> entry = new ChartEntry<>(id, chart.get(id));
        if (recorder == null) {
            consequences.accept(entry);
        } else {
            recorder.runToItem(same -> consequences.accept(entry), budget);
        }
    }

    /** Tells a watcher which goals A* has reached. */
    void endWith(List<Ranking.Goal> goals) {
        if (recorder != null) {
            List<Integer> roots = goals.stream().map(Ranking.Goal::item).toList();
            recorder.markUseful(Ordering.below(roots, chart.size(), edges, Ordering.Filter.ALL, Budget.unlimited())
                    .items());
        }
    }

    I item(int id) {
        return chart.get(id);
    }

    Derivations<Derivation<I>> compared(Derivations<Derivation<I>> listed) {
        return listed.comparedBy(derivation -> derivation.branchings(narrator));
    }

    private void add(Rule rule, I item, int first, int second) {
        premises[0] = first;
        premises[1] = second;
        add(rule, item, premises, 2);
    }

    private void add(Rule rule, I item, int[] from, int arity) {
        budget.tick();
        batch.flush();
        int id = chart.intern(item);
        edges.add(id, rule, from, arity);
        if (byScore != null) {
            byScore.offer(id, item, edges.newest(id));
        }
        if (recorder != null) {
            recorder.queue(
                    rule,
                    item,
                    id,
                    Arrays.copyOf(from, arity),
                    byScore == null ? null : byScore.scores(id, edges.newest(id)));
        }
        if (chart.size() > maxItems) {
            throw LimitReached.items(maxItems);
        }
    }
}
