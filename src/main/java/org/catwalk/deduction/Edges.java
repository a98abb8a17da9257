package org.catwalk.deduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** For each item, every rule and premises that concluded it. An edge is an offset into one pool of ints. */
final class Edges {
    /** Ends an item's list of edges. */
    static final int NONE = 0;

    private static final int ARITY_BITS = 8;

    private final List<Rule> rules = new ArrayList<>();
    private final Map<Rule, Integer> ruleNumbers = new HashMap<>();
    private @Nullable Rule lastRule;
    private int lastRuleNumber;

    /** An edge is: the item's edge before it, its rule's number with its arity, then its premises. */
    private int[] pool = new int[256];

    private int used = 1;
    private int[] newest = new int[64];

    void add(int item, Rule rule, int[] premises, int arity) {
        if (item >= newest.length) {
            newest = Arrays.copyOf(newest, Math.max(item + 1, newest.length * 2));
        }
        if (pool.length - used < arity + 2) {
            if (pool.length > Integer.MAX_VALUE / 2) {
                throw LimitReached.memory();
            }
            pool = Arrays.copyOf(pool, pool.length * 2);
        }
        pool[used] = newest[item];
        pool[used + 1] = numberOf(rule) << ARITY_BITS | arity;
        for (int i = 0; i < arity; i++) {
            pool[used + 2 + i] = premises[i];
        }
        newest[item] = used;
        used += arity + 2;
    }

    int newest(int item) {
        return item < newest.length ? newest[item] : NONE;
    }

    int older(int edge) {
        return pool[edge];
    }

    int[] oldestFirst(int item) {
        int count = 0;
        for (int edge = newest(item); edge != NONE; edge = older(edge)) {
            count++;
        }
        int[] edges = new int[count];
        for (int edge = newest(item); edge != NONE; edge = older(edge)) {
            edges[--count] = edge;
        }
        return edges;
    }

    Rule rule(int edge) {
        return rules.get(pool[edge + 1] >>> ARITY_BITS);
    }

    int arity(int edge) {
        return pool[edge + 1] & ((1 << ARITY_BITS) - 1);
    }

    int premise(int edge, int index) {
        return pool[edge + 2 + index];
    }

    /** For each item an edge that starts a finite derivation by trusted rules alone, or {@link #NONE}. */
    int[] grounded(int items, Predicate<Rule> trusted, Budget budget) {
        int[] chosen = new int[items];
        boolean grew = true;
        while (grew) {
            grew = false;
            for (int item = 0; item < items; item++) {
                if (chosen[item] == NONE) {
                    budget.tick();
                    chosen[item] = groundedEdge(item, trusted, chosen);
                    grew |= chosen[item] != NONE;
                }
            }
        }
        return chosen;
    }

    private int groundedEdge(int item, Predicate<Rule> trusted, int[] chosen) {
        for (int edge : oldestFirst(item)) {
            boolean grounded = trusted.test(rule(edge));
            for (int i = 0; i < arity(edge); i++) {
                grounded &= chosen[premise(edge, i)] != NONE;
            }
            if (grounded) {
                return edge;
            }
        }
        return NONE;
    }

    private int numberOf(Rule rule) {
        if (!rule.equals(lastRule)) {
            lastRuleNumber = ruleNumbers.computeIfAbsent(rule, unseen -> {
                rules.add(unseen);
                return rules.size() - 1;
            });
            lastRule = rule;
        }
        return lastRuleNumber;
    }
}
