package org.catwalk.deduction.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.jspecify.annotations.Nullable;

/** For each item, every rule and premises that concluded it. An edge is an offset into one pool of ints. */
public final class Edges {
    /** Ends an item's list of edges. */
    public static final int NONE = 0;

    private static final int ARITY_BITS = 8;
    static final int MOST_PREMISES = (1 << ARITY_BITS) - 1;

    private static final int PAGE_BITS = 15;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    /** An edge with two premises takes this many ints. */
    private static final int BINARY = 3;

    /** This flag says that the item's edge before starts that many ints earlier on the same page, so that no link to it is stored. */
    private static final int ADJACENT = 1 << ARITY_BITS;

    private static final int RULE_SHIFT = ARITY_BITS + 1;

    private static final int FIELDS = 4;
    private static final int FREE = 1;
    private static final int END = 2;
    private static final int COUNT = 3;
    private static final int LARGEST_BLOCK = 32 * BINARY;

    private final List<Rule> rules = new ArrayList<>();
    private final Map<Rule, Integer> ruleNumbers = new HashMap<>();
    private @Nullable Rule lastRule;
    private int lastRuleNumber;

    /** These describe the last edge, its link and its two premises. The first is −1 if it had some other number. */
    private int lastEdge;

    private int lastOlder;
    private int lastFirst = -1;
    private int lastSecond;

    /**
     * An edge is its rule's number with its arity, then its premises. Before it stands the link to the item's edge
     * before, unless that is adjacent. The pool is in pages, so that growing copies nothing. Only the first page starts small.
     */
    private int[][] pages = {new int[2 << ARITY_BITS]};

    private int used = 1;

    /** For each item it has the newest edge, where the next goes, the end of that block, and how many it has. */
    private int[] lists = new int[64 * FIELDS];

    public void add(int item, Rule rule, int[] premises, int arity) {
        makeRoom(item * FIELDS);
        lastFirst = -1;
        int edge = begin(item, rule, arity);
        System.arraycopy(premises, 0, pages[edge >>> PAGE_BITS], (edge & PAGE_MASK) + 1, arity);
    }

    /** An edge does not name its conclusion. So two items that are always concluded together share one list. */
    public void add(int item, Rule rule, int first, int second) {
        int list = item * FIELDS;
        makeRoom(list);
        if (first == lastFirst && second == lastSecond && lists[list] == lastOlder && Objects.equals(rule, lastRule)) {
            lists[list] = lastEdge;
            lists[list + COUNT]++;
            return;
        }
        lastOlder = lists[list];
        lastEdge = begin(item, rule, 2);
        lastFirst = first;
        lastSecond = second;
        int[] page = pages[lastEdge >>> PAGE_BITS];
        page[(lastEdge & PAGE_MASK) + 1] = first;
        page[(lastEdge & PAGE_MASK) + 2] = second;
    }

    private void makeRoom(int list) {
        if (list >= lists.length) {
            lists = Arrays.copyOf(lists, Math.max(list + FIELDS, lists.length * 2));
        }
    }

    /** Adds an edge whose premises have yet to be filled in. */
    private int begin(int item, Rule rule, int arity) {
        int list = item * FIELDS;
        if (lists[list + FREE] + 2 + arity > lists[list + END]) {
            addBlock(list, arity);
        }
        int[] own = lists;
        int edge = own[list + FREE];
        int[] page = pages[edge >>> PAGE_BITS];
        int head = numberOf(rule) << RULE_SHIFT | arity;
        if (own[list] == edge - BINARY && (edge & PAGE_MASK) > BINARY) {
            head |= ADJACENT;
        } else {
            page[edge++ & PAGE_MASK] = own[list];
        }
        page[edge & PAGE_MASK] = head;
        own[list] = edge;
        own[list + COUNT]++;
        own[list + FREE] = edge + 1 + arity;
        return edge;
    }

    /** An item's edges lie together in blocks, so that walking them seldom waits for memory. Most items have only one. */
    private void addBlock(int list, int arity) {
        if (arity > MOST_PREMISES) {
            throw LimitReached.size("a rule has more than " + MOST_PREMISES + " premises");
        }
        int size = Math.max(2 + arity, Math.min(LARGEST_BLOCK, 3 * BINARY * lists[list + COUNT]) + 2);
        lists[list + FREE] = reserve(size);
        lists[list + END] = lists[list + FREE] + size;
    }

    public int newest(int item) {
        return item * FIELDS < lists.length ? lists[item * FIELDS] : NONE;
    }

    /** Returns a neighbour that shares the item's edges, and so its count and all below it, or else the item itself. */
    int twin(int item) {
        int edge = newest(item);
        return edge == NONE
                ? item
                : item > 0 && edge == newest(item - 1) ? item - 1 : edge == newest(item + 1) ? item + 1 : item;
    }

    /** Returns how many edges an item has. */
    public int count(int item) {
        return item * FIELDS < lists.length ? lists[item * FIELDS + COUNT] : 0;
    }

    /** The processor guesses the usual branch and runs ahead, which it could not do if every link had to be loaded first. */
    int older(int edge) {
        return (at(edge) & ADJACENT) == 0 ? at(edge - 1) : edge - BINARY;
    }

    /** Copies the premises of all the item's edges, if each has two, and tells whether that is so. */
    boolean copyPairs(int item, int[] pairs) {
        int size = 0;
        int edge = newest(item);
        while (edge != NONE) {
            int[] page = pages[edge >>> PAGE_BITS];
            int start = (edge & PAGE_MASK) + BINARY;
            do {
                start -= BINARY;
                if ((page[start] & MOST_PREMISES) != 2) {
                    return false;
                }
                pairs[size++] = page[start + 1];
                pairs[size++] = page[start + 2];
            } while ((page[start] & ADJACENT) != 0);
            edge = page[start - 1];
        }
        return true;
    }

    public int[] oldestFirst(int item) {
        int count = count(item);
        int[] edges = new int[count];
        for (int edge = newest(item); edge != NONE; edge = older(edge)) {
            edges[--count] = edge;
        }
        return edges;
    }

    public Rule rule(int edge) {
        return rules.get(at(edge) >>> RULE_SHIFT);
    }

    public int arity(int edge) {
        return at(edge) & MOST_PREMISES;
    }

    public int premise(int edge, int index) {
        return at(edge + 1 + index);
    }

    /** For each item an edge that starts a finite derivation by trusted rules alone, or {@link #NONE}. */
    public int[] grounded(int items, Predicate<Rule> trusted, Budget budget) {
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

    private int at(int offset) {
        return pages[offset >>> PAGE_BITS][offset & PAGE_MASK];
    }

    private int reserve(int size) {
        if ((used & PAGE_MASK) + size >= pages[used >>> PAGE_BITS].length) {
            grow();
        }
        used += size;
        return used - size;
    }

    private void grow() {
        if (pages[0].length <= PAGE_MASK) {
            pages[0] = Arrays.copyOf(pages[0], Math.min(2 * pages[0].length, PAGE_MASK + 1));
            return;
        }
        int next = (used >>> PAGE_BITS) + 1;
        if (next > Integer.MAX_VALUE >>> PAGE_BITS) {
            throw LimitReached.memory();
        }
        if (next == pages.length) {
            pages = Arrays.copyOf(pages, 2 * next);
        }
        pages[next] = new int[PAGE_MASK + 1];
        used = next << PAGE_BITS;
    }

    private int numberOf(Rule rule) {
        if (!Objects.equals(rule, lastRule)) {
            lastRuleNumber = ruleNumbers.computeIfAbsent(rule, unseen -> {
                rules.add(unseen);
                return rules.size() - 1;
            });
            lastRule = rule;
        }
        return lastRuleNumber;
    }
}
