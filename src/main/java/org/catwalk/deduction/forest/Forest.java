package org.catwalk.deduction.forest;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/** All derivations of the goal items, packed. Only what the goals reach is ever visited. */
public final class Forest<I> {
    /** Joins the goal items under one root, which is no item of the chart. */
    private record Root(long score) implements Rule {
        @Override
        public Schema schema() {
            return Schema.named("Root");
        }
    }

    private final IntFunction<I> items;
    private final Narrator<I> narrator;
    private final Edges edges;
    private final int root;
    private final boolean bestFirst;
    private @Nullable Ordering reachable;

    private Forest(IntFunction<I> items, Edges edges, int root, Narrator<I> narrator, boolean bestFirst) {
        this.bestFirst = bestFirst;
        this.items = items;
        this.edges = edges;
        this.root = root;
        this.narrator = narrator;
    }

    /** The edges name each item by its place in the chart. */
    public static <I> Forest<I> of(
            List<I> chart, Edges edges, Predicate<I> isGoal, ToLongFunction<I> goalScore, Narrator<I> narrator) {
        for (int id = 0; id < chart.size(); id++) {
            if (isGoal.test(chart.get(id))) {
                edges.add(chart.size(), new Root(goalScore.applyAsLong(chart.get(id))), new int[] {id}, 1);
            }
        }
        return new Forest<>(chart::get, edges, chart.size(), narrator, false);
    }

    /** Returns the same forest, whose derivations come in the order of their scores, the highest first. */
    public Forest<I> bestFirst() {
        Forest<I> ranked = new Forest<>(items, edges, root, narrator, true);
        ranked.reachable = reachable;
        return ranked;
    }

    /** Other edges between copies of the same items. */
    Forest<I> over(IntUnaryOperator original, Edges others, int top) {
        return new Forest<>(copy -> items.apply(original.applyAsInt(copy)), others, top, narrator, bestFirst);
    }

    Edges edges() {
        return edges;
    }

    int root() {
        return root;
    }

    Optional<Constituent> constituent(int item, Rule rule) {
        return item == root ? Optional.empty() : narrator.constituent(items.apply(item), rule);
    }

    public boolean isEmpty() {
        return edges.newest(root) == Edges.NONE;
    }

    /** Whether some derivation uses such a rule. */
    public boolean uses(Predicate<Rule> wanted, Budget budget) {
        for (int item : reachable(budget).items()) {
            for (int edge = edges.newest(item); edge != Edges.NONE; edge = edges.older(edge)) {
                budget.tick();
                if (wanted.test(edges.rule(edge))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Every derivation, with their exact number. The forest must come from a sweep that ran to its end. */
    public Derivations<Derivation<I>> derivations(Budget budget) {
        if (isEmpty()) {
            return Derivations.none(Count.none());
        }
        Counts counts = Counts.below(root, edges, budget).orElse(null);
        if (counts == null) {
            return new Derivations<>(new Count.Infinite(), bestFirst ? ranking(null, budget)::get : bySize(budget))
                    .comparedBy(derivation -> derivation.branchings(narrator));
        }
        return new Derivations<>(
                new Count.Finite(counts.of(root)),
                bestFirst ? ranking(null, budget)::get : (index, later) -> unpack(counts.choose(root, index), later),
                Optional.of(new ForestPacking<>(this, counts)));
    }

    private BiFunction<BigInteger, Budget, Derivation<I>> bySize(Budget budget) {
        WeightLayers layers = new WeightLayers(edges, root, reachable(budget).items(), budget);
        return (index, later) -> unpack(layers.choose(index, later), later);
    }

    /**
     * Lists the best readings without counting the others. The count is exact if there are fewer than were asked for.
     *
     * @param sameness null if each derivation is a reading of its own
     */
    public Derivations<Derivation<I>> best(int most, @Nullable Sameness<?> sameness, Budget budget) {
        return ranking(sameness, budget).first(most, budget);
    }

    private Ranking<I> ranking(@Nullable Sameness<?> sameness, Budget budget) {
        List<Ranking.Goal> goals = Arrays.stream(edges.oldestFirst(root))
                .mapToObj(edge -> new Ranking.Goal(
                        edges.premise(edge, 0), edges.rule(edge).score()))
                .toList();
        return new Ranking<>(items, new BestEdges(edges).settle(reachable(budget), root + 1, budget), goals, sameness);
    }

    /** One edge of an item, with the values of its premises. */
    public record Way<V>(Rule rule, List<V> premises) {}

    /** Computes a value for each item from those below it, and returns the goal items'. There must be no cycle. */
    public <V> List<V> fold(BiFunction<I, List<Way<V>>, V> combine, Budget budget) {
        Map<Integer, V> values = new HashMap<>();
        List<Way<V>> ways = List.of();
        for (int item : reachable(budget).items()) {
            ways = new ArrayList<>();
            for (int edge : edges.oldestFirst(item)) {
                budget.tick();
                List<V> premises = new ArrayList<>(edges.arity(edge));
                for (int i = 0; i < edges.arity(edge); i++) {
                    premises.add(values.get(edges.premise(edge, i)));
                }
                ways.add(new Way<>(edges.rule(edge), premises));
            }
            if (item != root) {
                values.put(item, combine.apply(items.apply(item), ways));
            }
        }
        return ways.stream().map(way -> way.premises.get(0)).toList();
    }

    /** What can be said after a limit: one derivation by trusted rules alone if there is one, and no count. */
    public Derivations<Derivation<I>> witness(Predicate<Rule> trusted, Budget budget) {
        int[] chosen =
                isEmpty() ? new int[root + 1] : edges.grounded(root + 1, trusted.or(Root.class::isInstance), budget);
        if (chosen[root] == Edges.NONE) {
            return Derivations.none(new Count.Unknown(0));
        }
        return new Derivations<>(new Count.Unknown(1), (index, later) -> unpack(follow(root, chosen), later));
    }

    private Choice follow(int item, int[] chosen) {
        int edge = chosen[item];
        return new Choice(
                item,
                edge,
                () -> IntStream.range(0, edges.arity(edge))
                        .mapToObj(i -> follow(edges.premise(edge, i), chosen))
                        .toList());
    }

    public Ordering reachable(Budget budget) {
        if (reachable == null) {
            reachable = Ordering.below(List.of(root), root + 1, edges, Ordering.Filter.ALL, budget);
        }
        return reachable;
    }

    private Derivation<I> unpack(Choice atRoot, Budget budget) {
        return Derivation.of(
                atRoot.premises().get().get(0), edges.rule(atRoot.edge()).score(), items, edges, budget);
    }
}
