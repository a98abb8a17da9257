package org.catwalk.deduction.forest;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.catwalk.limit.Budget;

/**
 * Lists the derivations of a forest with cycles, lightest first. Layer e holds, for each item, the number of its
 * derivations that weigh e more than its lightest. Each layer is finite, because every cycle has weight.
 */
final class WeightLayers {
    private static final long UNREACHED = Integer.MAX_VALUE;

    private final Edges edges;
    private final int root;
    private final long[] lightest;
    private final List<Integer> order;
    private final List<BigInteger[]> layers = new CopyOnWriteArrayList<>();

    WeightLayers(Edges edges, int root, List<Integer> reachable, Budget budget) {
        this.edges = edges;
        this.root = root;
        this.lightest = new long[root + 1];
        Arrays.fill(lightest, UNREACHED);
        List<Integer> oldestFirst = reachable.stream().sorted().toList();
        boolean lighter = true;
        while (lighter) {
            lighter = false;
            for (int item : oldestFirst) {
                for (int edge = edges.newest(item); edge != Edges.NONE; edge = edges.older(edge)) {
                    budget.tick();
                    long slack = slack(item, edge);
                    if (slack < 0) {
                        lightest[item] += slack;
                        lighter = true;
                    }
                }
            }
        }
        // Within a layer an item depends on another only through an edge without slack, and those form no cycle.
        Ordering tight = Ordering.below(reachable, root + 1, edges, (item, edge) -> slack(item, edge) == 0, budget);
        if (tight.cyclic()) {
            throw new IllegalStateException("the forest has a cycle without weight");
        }
        this.order = tight.items();
    }

    synchronized Choice choose(BigInteger index, Budget budget) {
        BigInteger rest = index;
        for (int excess = 0; ; excess++) {
            budget.tick();
            if (excess == layers.size()) {
                addLayer(budget);
            }
            BigInteger inLayer = layers.get(excess)[root];
            if (rest.compareTo(inLayer) < 0) {
                return choose(root, excess, rest);
            }
            rest = rest.subtract(inLayer);
        }
    }

    private void addLayer(Budget budget) {
        int excess = layers.size();
        BigInteger[] layer = new BigInteger[root + 1];
        Arrays.fill(layer, BigInteger.ZERO);
        layers.add(layer);
        boolean whole = false;
        try {
            for (int item : order) {
                for (int edge = edges.newest(item); edge != Edges.NONE; edge = edges.older(edge)) {
                    budget.tick();
                    layer[item] = layer[item].add(ways(edge, 0, excess - slack(item, edge)));
                }
            }
            whole = true;
        } finally {
            if (!whole) {
                layers.remove(excess);
            }
        }
    }

    /** How much more the lightest derivation through this edge weighs than the item's lightest. */
    private long slack(int item, int edge) {
        long weight = edges.rule(edge).size();
        for (int i = 0; i < edges.arity(edge); i++) {
            weight += lightest[edges.premise(edge, i)];
        }
        return weight - lightest[item];
    }

    /** In how many ways the premises from {@code first} on can be derived with this excess between them. */
    private BigInteger ways(int edge, int first, long excess) {
        int arity = edges.arity(edge);
        if (excess < 0 || first == arity) {
            return excess == 0 ? BigInteger.ONE : BigInteger.ZERO;
        }
        BigInteger sum = BigInteger.ZERO;
        for (int share = first == arity - 1 ? (int) excess : 0; share <= excess; share++) {
            BigInteger own = layers.get(share)[edges.premise(edge, first)];
            if (own.signum() > 0) {
                sum = sum.add(own.multiply(ways(edge, first + 1, excess - share)));
            }
        }
        return sum;
    }

    private Choice choose(int item, int excess, BigInteger index) {
        BigInteger rest = index;
        for (int edge : edges.oldestFirst(item)) {
            long left = excess - slack(item, edge);
            BigInteger through = ways(edge, 0, left);
            if (rest.compareTo(through) < 0) {
                BigInteger within = rest;
                return new Choice(item, edge, () -> choosePremises(edge, (int) left, within));
            }
            rest = rest.subtract(through);
        }
        throw new NoSuchElementException();
    }

    private List<Choice> choosePremises(int edge, int excess, BigInteger index) {
        List<Choice> choices = new ArrayList<>();
        BigInteger rest = index;
        int left = excess;
        for (int i = 0; i < edges.arity(edge); i++) {
            int premise = edges.premise(edge, i);
            for (int share = 0; choices.size() == i; share++) {
                BigInteger own = layers.get(share)[premise];
                BigInteger withShare = own.multiply(ways(edge, i + 1, (long) left - share));
                if (rest.compareTo(withShare) < 0) {
                    BigInteger[] split = rest.divideAndRemainder(own);
                    choices.add(choose(premise, share, split[1]));
                    rest = split[0];
                    left -= share;
                } else {
                    rest = rest.subtract(withShare);
                }
            }
        }
        return choices;
    }
}
