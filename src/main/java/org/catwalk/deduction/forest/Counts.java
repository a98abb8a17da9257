package org.catwalk.deduction.forest;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.catwalk.limit.Budget;

/** The number of derivations of each item of a forest without cycles, and the derivation with a given index. */
final class Counts {
    private static final int UNSEEN = -1;

    /** The item waits for some of its premises. Meeting it again below them shows a cycle. */
    private static final int OPEN = -2;

    private final Edges edges;
    private final Naturals naturals = new Naturals();
    private final int[] counts;
    private final int[] factors = new int[Edges.MOST_PREMISES];
    private int[] pairs = new int[16];
    private int[] wanted = new int[16];
    private int depth;
    private boolean cyclic;

    private Counts(Edges edges, int root) {
        this.edges = edges;
        this.counts = new int[root + 1];
        Arrays.fill(counts, UNSEEN);
    }

    /** Counts all that the root reaches in one walk, as a large forest is mostly waited for. A cycle leaves no count. */
    static Optional<Counts> below(int root, Edges edges, Budget budget) {
        Counts all = new Counts(edges, root);
        all.want(root);
        while (all.depth > 0 && !all.cyclic) {
            all.visit(budget);
        }
        return all.cyclic ? Optional.empty() : Optional.of(all);
    }

    /** Counts the item that was wanted last, or else leaves it wanted under the premises that it lacks. */
    private void visit(Budget budget) {
        int item = wanted[depth - 1];
        if (counts[item] < 0 && counts[edges.twin(item)] >= 0) {
            counts[item] = counts[edges.twin(item)];
        }
        if (counts[item] < 0) {
            counts[item] = OPEN;
            int size = 2 * edges.count(item);
            budget.tick(size);
            pairs = pairs.length < size ? new int[2 * size] : pairs;
            if (edges.copyPairs(item, pairs) ? addPairs(size) : addEach(item)) {
                counts[item] = naturals.takeSum();
            }
        }
        depth -= counts[item] < 0 ? 0 : 1;
    }

    /** Most edges have two premises. Their counts are all fetched before any is multiplied, so that the waits overlap. */
    private boolean addPairs(int size) {
        boolean ready = true;
        for (int i = 0; i < size; i++) {
            int count = counts[pairs[i]];
            if (count < 0) {
                ready = false;
                want(pairs[i]);
            }
            pairs[i] = count;
        }
        if (ready) {
            naturals.addProductsOfPairs(pairs, size);
        }
        return ready;
    }

    private boolean addEach(int item) {
        boolean ready = true;
        for (int edge = edges.newest(item); edge != Edges.NONE; edge = edges.older(edge)) {
            for (int i = 0; i < edges.arity(edge); i++) {
                if (counts[edges.premise(edge, i)] < 0) {
                    ready = false;
                    want(edges.premise(edge, i));
                }
            }
        }
        for (int edge = edges.newest(item); ready && edge != Edges.NONE; edge = edges.older(edge)) {
            for (int i = 0; i < edges.arity(edge); i++) {
                factors[i] = counts[edges.premise(edge, i)];
            }
            naturals.addProduct(factors, edges.arity(edge));
        }
        return ready;
    }

    private void want(int item) {
        cyclic |= counts[item] == OPEN;
        if (depth == wanted.length) {
            wanted = Arrays.copyOf(wanted, 2 * depth);
        }
        wanted[depth++] = item;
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
