package org.catwalk.deduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import org.catwalk.limit.Budget;

/** The number of derivations of each item of a forest without cycles, and the derivation with a given index. */
final class Counts {
    private static final int UNCOUNTED = -1;

    private final Edges edges;
    private final Naturals naturals = new Naturals();
    private final int[] counts;
    private int[] pairs = new int[16];

    Counts(Edges edges, int root, List<Integer> premisesFirst, Budget budget) {
        this.edges = edges;
        this.counts = new int[root + 1];
        int[] factors = new int[Edges.MOST_PREMISES];
        Arrays.fill(counts, UNCOUNTED);
        for (int item : premisesFirst) {
            budget.tick();
            int known = counts[edges.twin(item)];
            counts[item] = known == UNCOUNTED ? sum(item, factors, budget) : known;
        }
    }

    /** Most edges have two premises. Their counts are all fetched before any is multiplied, so that the waits overlap. */
    private int sum(int item, int[] factors, Budget budget) {
        if (pairs.length < 2 * edges.count(item)) {
            pairs = new int[4 * edges.count(item)];
        }
        int size = 0;
        for (int edge = edges.newest(item); edge != Edges.NONE; edge = edges.older(edge)) {
            budget.tick();
            int arity = edges.arity(edge);
            if (arity == 2) {
                pairs[size++] = counts[edges.premise(edge, 0)];
                pairs[size++] = counts[edges.premise(edge, 1)];
            } else {
                for (int i = 0; i < arity; i++) {
                    factors[i] = counts[edges.premise(edge, i)];
                }
                naturals.addProduct(factors, arity);
            }
        }
        naturals.addProductsOfPairs(pairs, size);
        return naturals.takeSum();
    }

    BigInteger of(int item) {
        return naturals.value(counts[item]);
    }

    /** Divides the index among the edges, and then among the premises of the edge that it falls to. */
    Choice choose(int item, BigInteger index) {
        BigInteger rest = index;
        for (int edge : edges.oldestFirst(item)) {
            BigInteger share = through(edge);
            if (rest.compareTo(share) < 0) {
                BigInteger within = rest;
                return new Choice(item, edge, () -> choosePremises(edge, within));
            }
            rest = rest.subtract(share);
        }
        throw new NoSuchElementException();
    }

    private List<Choice> choosePremises(int edge, BigInteger index) {
        List<Choice> choices = new ArrayList<>();
        BigInteger rest = index;
        for (int i = 0; i < edges.arity(edge); i++) {
            int premise = edges.premise(edge, i);
            BigInteger[] split = rest.divideAndRemainder(of(premise));
            choices.add(choose(premise, split[1]));
            rest = split[0];
        }
        return choices;
    }

    BigInteger through(int edge) {
        int arity = edges.arity(edge);
        BigInteger product = arity == 0 ? BigInteger.ONE : of(edges.premise(edge, 0));
        for (int i = 1; i < arity; i++) {
            product = product.multiply(of(edges.premise(edge, i)));
        }
        return product;
    }
}
