package org.catwalk.deduction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Lists derivations best first, and finds each only when it is asked for. This is the lazy algorithm of Huang and
 * Chiang (2005): an item's next derivation takes another edge, or differs from an earlier one by the next derivation of
 * one premise. Cycles do no harm, because that premise's derivation is smaller than the item's.
 *
 * <p>Of equal scores, the candidate that was found first wins. So the order among the best derivations does not depend
 * on which worse ones the forest holds.
 */
final class Ranking {
    /** A goal item, and what being that goal adds to a score. */
    record Goal(int item, long score) {}

    /** A derivation of a goal: the goal's derivation with this rank, counting from 0. */
    record Ranked(Goal goal, int rank, long score, int arrival) {}

    /** An edge, and the rank of the derivation that each premise takes. */
    private static final class Candidate {
        final int edge;
        final int[] ranks;
        final long score;
        final int arrival;

        Candidate(int edge, int[] ranks, long score, int arrival) {
            this.edge = edge;
            this.ranks = ranks;
            this.score = score;
            this.arrival = arrival;
        }

        /** Only ranks from here on are raised, so each candidate has one predecessor and is never found twice. */
        int firstToRaise() {
            int last = ranks.length - 1;
            while (last > 0 && ranks[last] == 0) {
                last--;
            }
            return Math.max(0, last);
        }
    }

    /** The derivations of one item so far. */
    private static final class Listing {
        final List<Candidate> found = new ArrayList<>(1);

        @Nullable
        Queue<Candidate> waiting;

        boolean complete;

        boolean mayGain(int rank) {
            return rank == found.size() && !complete;
        }
    }

    private static final long UNREACHED = Long.MIN_VALUE;
    private static final Comparator<Candidate> BEST_FIRST =
            (a, b) -> a.score != b.score ? Long.compare(b.score, a.score) : Integer.compare(a.arrival, b.arrival);

    private final Edges edges;
    private final long[] inside;
    private final int[] bestEdges;
    private final Map<Integer, Listing> listings = new HashMap<>();
    private final List<Ranked> ranked = new ArrayList<>();
    private final Queue<Ranked> waiting = new PriorityQueue<>(
            Comparator.<Ranked>comparingLong(next -> -next.score).thenComparingInt(Ranked::arrival));
    /** How many of the ranked derivations have had their successor put among those that wait. */
    private int followed;

    private int arrivals;

    /** For each item below the goals, the best score is known, and an edge that starts a finite derivation with it. */
    Ranking(Edges edges, List<Goal> goals, long[] inside, int[] bestEdges) {
        this.edges = edges;
        this.inside = inside;
        this.bestEdges = bestEdges;
        goals.forEach(goal -> waiting.add(new Ranked(goal, 0, inside[goal.item] + goal.score, arrivals++)));
    }

    /** Finds each item's best score by Viterbi's algorithm. With cycles it goes round again until no score rises. */
    static Ranking of(Edges edges, List<Goal> goals, Ordering order, int size, Budget budget) {
        long[] inside = new long[size];
        int[] bestEdges = new int[size];
        Arrays.fill(inside, UNREACHED);
        boolean rose;
        do {
            rose = false;
            for (int item : order.items()) {
                long before = inside[item];
                for (int edge : edges.oldestFirst(item)) {
                    budget.tick();
                    long score = through(edge, edges, inside);
                    if (score > inside[item]) {
                        inside[item] = score;
                        bestEdges[item] = edge;
                    }
                }
                rose |= inside[item] > before;
            }
        } while (rose && order.cyclic());
        return new Ranking(edges, goals, inside, bestEdges);
    }

    /** Returns the best score of a derivation that starts with this edge. */
    static long through(int edge, Edges edges, long[] inside) {
        long score = edges.rule(edge).score();
        for (int i = edges.arity(edge) - 1; i >= 0; i--) {
            long premise = inside[edges.premise(edge, i)];
            if (premise == UNREACHED) {
                return UNREACHED;
            }
            score += premise;
        }
        return score;
    }

    /** Returns the best derivations of the goals, or all if there are fewer than that. */
    synchronized List<Ranked> first(int most, Budget budget) {
        extendTo(most, budget);
        return List.copyOf(ranked.subList(0, Math.min(most, ranked.size())));
    }

    synchronized Ranked get(int index, Budget budget) {
        extendTo(index + 1, budget);
        return ranked.get(index);
    }

    synchronized Choice choice(int item, int rank) {
        Candidate chosen = listing(item).found.get(rank);
        return new Choice(
                item,
                chosen.edge,
                () -> IntStream.range(0, chosen.ranks.length)
                        .mapToObj(i -> choice(edges.premise(chosen.edge, i), chosen.ranks[i]))
                        .toList());
    }

    private void extendTo(int most, Budget budget) {
        while (ranked.size() < most) {
            if (followed < ranked.size()) {
                follow(ranked.get(followed), budget);
                followed++;
            }
            if (waiting.isEmpty()) {
                return;
            }
            ranked.add(waiting.remove());
        }
    }

    private void follow(Ranked last, Budget budget) {
        Listing listing = listing(last.goal.item);
        int rank = last.rank + 1;
        if (listing.mayGain(rank)) {
            advance(last.goal.item, budget);
        }
        if (rank < listing.found.size()) {
            waiting.add(new Ranked(last.goal, rank, listing.found.get(rank).score + last.goal.score, arrivals++));
        }
    }

    /** Finds the item's next derivation, after those of its premises that this needs. A limit leaves all in order. */
    private void advance(int top, Budget budget) {
        Deque<Integer> path = new ArrayDeque<>(List.of(top));
        while (!path.isEmpty()) {
            budget.tick();
            int item = path.element();
            Listing listing = listing(item);
            Candidate last = listing.found.get(listing.found.size() - 1);
            int needed = last.firstToRaise();
            while (needed < last.ranks.length
                    && !listing(edges.premise(last.edge, needed)).mayGain(last.ranks[needed] + 1)) {
                needed++;
            }
            if (needed < last.ranks.length) {
                path.push(edges.premise(last.edge, needed));
                continue;
            }
            if (listing.waiting == null) {
                listing.waiting = otherEdges(item);
            }
            addSuccessors(last, listing.waiting);
            listing.complete = listing.waiting.isEmpty();
            if (!listing.complete) {
                listing.found.add(listing.waiting.remove());
            }
            path.pop();
        }
    }

    private Queue<Candidate> otherEdges(int item) {
        Queue<Candidate> others = new PriorityQueue<>(BEST_FIRST);
        for (int edge : edges.oldestFirst(item)) {
            if (edge != bestEdges[item]) {
                others.add(bestThrough(edge));
            }
        }
        return others;
    }

    private void addSuccessors(Candidate last, Queue<Candidate> candidates) {
        for (int i = last.firstToRaise(); i < last.ranks.length; i++) {
            List<Candidate> below = listing(edges.premise(last.edge, i)).found;
            int[] ranks = last.ranks.clone();
            if (++ranks[i] < below.size()) {
                long loss = below.get(ranks[i] - 1).score - below.get(ranks[i]).score;
                candidates.add(new Candidate(last.edge, ranks, last.score - loss, arrivals++));
            }
        }
    }

    private Candidate bestThrough(int edge) {
        return new Candidate(edge, new int[edges.arity(edge)], through(edge, edges, inside), arrivals++);
    }

    private Listing listing(int item) {
        return listings.computeIfAbsent(item, unseen -> {
            Listing listing = new Listing();
            listing.found.add(bestThrough(bestEdges[item]));
            return listing;
        });
    }
}
