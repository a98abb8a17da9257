package org.catwalk.deduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;

/** The number of derivations of each item of a forest without cycles, and the derivation with a given index. */
final class Counts {
    private final Edges edges;
    private final BigInteger[] counts;

    Counts(Edges edges, int root, List<Integer> premisesFirst, Budget budget) {
        this.edges = edges;
        this.counts = new BigInteger[root + 1];
        for (int item : premisesFirst) {
            BigInteger sum = BigInteger.ZERO;
            for (int edge = edges.newest(item); edge != Edges.NONE; edge = edges.older(edge)) {
                budget.tick();
                sum = sum.add(through(edge));
            }
            counts[item] = sum.equals(BigInteger.ONE) ? BigInteger.ONE : sum;
        }
    }

    BigInteger of(int item) {
        return counts[item];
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
            BigInteger[] split = rest.divideAndRemainder(counts[premise]);
            choices.add(choose(premise, split[1]));
            rest = split[0];
        }
        return choices;
    }

    BigInteger through(int edge) {
        int arity = edges.arity(edge);
        BigInteger product = arity == 0 ? BigInteger.ONE : counts[edges.premise(edge, 0)];
        for (int i = 1; i < arity; i++) {
            product = product.multiply(counts[edges.premise(edge, i)]);
        }
        return product;
    }
}
