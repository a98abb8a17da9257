package org.catwalk.deduction.forest;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Lists derivations best first, and finds each only when it is asked for. This is the lazy algorithm of Huang and
 * Chiang (2005): an item's next derivation takes another edge, or differs from an earlier one by the next derivation of
 * one premise. Cycles do no harm, because that premise's derivation is smaller than the item's.
 *
 * <p>Of equal scores, the candidate that was found first wins. So the order among the best derivations does not depend
 * on which worse ones the forest holds. Repeated readings are dropped at each item, because there may be exponentially
 * many of them at the top.
 */
public final class Ranking<I> {
    /** A goal item, and what being that goal adds to a score. */
    public record Goal(int item, long score) {}

    /** A derivation of a goal: the goal's derivation with this rank, counting from 0. */
    private record Ranked(Goal goal, int rank, long score, int arrival) {}

    /** An edge, and the rank of the derivation that each premise takes. */
    private static final class Candidate {
        final int edge;
        final int[] ranks;
        final long score;
        final int arrival;
        int key = -1;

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
        final Set<Integer> keys = new HashSet<>();

        @Nullable
        Queue<Candidate> waiting;

        /** The candidate that left the queue last, whose successors have yet to join it. Null once none is left. */
        @Nullable
        Candidate last;

        boolean mayGain(int rank) {
            return rank == found.size() && last != null;
        }
    }

    private static final Comparator<Candidate> BEST_FIRST =
            (a, b) -> a.score != b.score ? Long.compare(b.score, a.score) : Integer.compare(a.arrival, b.arrival);

    private final IntFunction<I> items;
    private final BestEdges best;
    private final Edges edges;
    private final @Nullable Keys<?> keys;
    private final Map<Integer, Listing> listings = new HashMap<>();
    private final List<Ranked> ranked = new ArrayList<>();
    private final Set<Integer> rankedKeys = new HashSet<>();
    private final Queue<Ranked> waiting = new PriorityQueue<>(
            Comparator.<Ranked>comparingLong(next -> -next.score).thenComparingInt(Ranked::arrival));
    private @Nullable Ranked last;
    private int arrivals;

    /** The best edges must be final for every item below the goals. */
    public Ranking(IntFunction<I> items, BestEdges best, List<Goal> goals, @Nullable Sameness<?> sameness) {
        this.items = items;
        this.best = best;
        this.edges = best.edges;
        this.keys = sameness == null ? null : new Keys<>(sameness);
        goals.forEach(goal -> waiting.add(new Ranked(goal, 0, best.inside(goal.item) + goal.score, arrivals++)));
    }

    /** Returns the scores of the best derivations, or of all if there are fewer than that. */
    public synchronized long[] scores(int most, Budget budget) {
        extendTo(most, budget);
        return ranked.stream().limit(most).mapToLong(Ranked::score).toArray();
    }

    /** Returns the best derivations. Their count is exact if there are fewer than were asked for. */
    public Derivations<Derivation<I>> first(int most, Budget budget) {
        int size = scores(most, budget).length;
        return new Derivations<>(
                size < most ? new Count.Finite(BigInteger.valueOf(size)) : new Count.Unknown(size), this::get);
    }

    public synchronized Derivation<I> get(BigInteger index, Budget budget) {
        if (index.bitLength() >= Integer.SIZE - 1) {
            throw LimitReached.size("the readings come best first, and this one lies too far down the list");
        }
        extendTo(index.intValue() + 1, budget);
        Ranked found = ranked.get(index.intValue());
        return Derivation.of(choice(found.goal.item, found.rank), found.goal.score, items, edges, budget);
    }

    private Choice choice(int item, int rank) {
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
            if (last != null) {
                follow(last, budget);
            }
            last = waiting.poll();
            if (last == null) {
                return;
            }
            if (isNew(listing(last.goal.item).found.get(last.rank), rankedKeys)) {
                ranked.add(last);
            }
        }
    }

    private void follow(Ranked earlier, Budget budget) {
        Listing listing = listing(earlier.goal.item);
        int rank = earlier.rank + 1;
        while (listing.mayGain(rank)) {
            advance(earlier.goal.item, budget);
        }
        if (rank < listing.found.size()) {
            waiting.add(new Ranked(earlier.goal, rank, listing.found.get(rank).score + earlier.goal.score, arrivals++));
        }
    }

    /** Takes the item's next candidate, after those of its premises that this needs. A limit leaves all in order. */
    private void advance(int top, Budget budget) {
        Deque<Integer> path = new ArrayDeque<>(List.of(top));
        while (!path.isEmpty()) {
            budget.tick();
            int item = path.element();
            Listing listing = listing(item);
            Candidate earlier = requireNonNull(listing.last);
            int needed = earlier.firstToRaise();
            while (needed < earlier.ranks.length
                    && !listing(edges.premise(earlier.edge, needed)).mayGain(earlier.ranks[needed] + 1)) {
                needed++;
            }
            if (needed < earlier.ranks.length) {
                path.push(edges.premise(earlier.edge, needed));
                continue;
            }
            if (listing.waiting == null) {
                listing.waiting = otherEdges(item);
                isNew(earlier, listing.keys);
            }
            addSuccessors(earlier, listing.waiting);
            listing.last = listing.waiting.poll();
            if (listing.last != null && isNew(listing.last, listing.keys)) {
                listing.found.add(listing.last);
            }
            path.pop();
        }
    }

    private Queue<Candidate> otherEdges(int item) {
        Queue<Candidate> others = new PriorityQueue<>(BEST_FIRST);
        for (int edge : edges.oldestFirst(item)) {
            if (edge != best.edge(item)) {
                others.add(bestThrough(edge));
            }
        }
        return others;
    }

    private void addSuccessors(Candidate earlier, Queue<Candidate> candidates) {
        for (int i = earlier.firstToRaise(); i < earlier.ranks.length; i++) {
            List<Candidate> below = listing(edges.premise(earlier.edge, i)).found;
            int[] ranks = earlier.ranks.clone();
            if (++ranks[i] < below.size()) {
                long loss = below.get(ranks[i] - 1).score - below.get(ranks[i]).score;
                candidates.add(new Candidate(earlier.edge, ranks, earlier.score - loss, arrivals++));
            }
        }
    }

    /** Adds the candidate's key to those that were seen, and tells whether it is the first of its reading. */
    private boolean isNew(Candidate candidate, Set<Integer> seen) {
        Keys<?> numbers = keys;
        return numbers == null
                || seen.add(Trees.<Candidate, Integer>fold(candidate, this::premisesWithoutKey, (step, below) -> {
                    step.key = step.key < 0 ? numbers.of(edges.rule(step.edge), below) : step.key;
                    return step.key;
                }));
    }

    private List<Candidate> premisesWithoutKey(Candidate candidate) {
        return IntStream.range(0, candidate.key < 0 ? candidate.ranks.length : 0)
                .mapToObj(i -> listing(edges.premise(candidate.edge, i)).found.get(candidate.ranks[i]))
                .toList();
    }

    private Candidate bestThrough(int edge) {
        return new Candidate(edge, new int[edges.arity(edge)], best.through(edge), arrivals++);
    }

    private Listing listing(int item) {
        return listings.computeIfAbsent(item, unseen -> {
            Listing listing = new Listing();
            listing.last = bestThrough(best.edge(item));
            listing.found.add(listing.last);
            return listing;
        });
    }
}
