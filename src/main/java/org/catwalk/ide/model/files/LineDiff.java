package org.catwalk.ide.model.files;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares and merges texts line by line. */
public final class LineDiff {
    private LineDiff() {}

    /** Returns the indices of the lines of a text that the other text lacks. */
    public static BitSet linesOnlyIn(String text, String other) {
        int[] partners = align(lines(text), lines(other));
        BitSet own = new BitSet();
        IntStream.range(0, partners.length).filter(i -> partners[i] < 0).forEach(own::set);
        return own;
    }

    /** Makes the changes of both sides to their common base. Where both wrote something, both lines are kept. */
    static String merge(String base, String mine, String theirs) {
        List<String> old = lines(base);
        Side left = new Side(old, lines(mine));
        Side right = new Side(old, lines(theirs));
        List<String> merged = new ArrayList<>();
        int gap = 0;
        for (int i = 0; i <= old.size(); i++) {
            if (left.placeOf(i) >= 0 && right.placeOf(i) >= 0) {
                // A line that one side has rewritten stays above what the other side has added below it.
                boolean leftFirst = gap < i && right.placeOf(gap) == right.next;
                List<String> own = left.addedBefore(left.placeOf(i));
                List<String> others = right.addedBefore(right.placeOf(i));
                merged.addAll(leftFirst ? union(own, others) : union(others, own));
                merged.addAll(old.subList(i, Math.min(i + 1, old.size())));
                gap = i + 1;
            }
        }
        return merged.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    /** One changed text, read from top to bottom. */
    private static final class Side {
        final List<String> lines;
        final int[] partners;
        private final BitSet old = new BitSet();
        private int next;

        Side(List<String> base, List<String> lines) {
            this.lines = lines;
            this.partners = align(base, lines);
            Arrays.stream(partners).filter(partner -> partner >= 0).forEach(old::set);
        }

        /** Returns where a line of the base is, or -1. The end of the base is the end of this text. */
        int placeOf(int line) {
            return line < partners.length ? partners[line] : lines.size();
        }

        List<String> addedBefore(int end) {
            List<String> added = IntStream.range(next, end)
                    .filter(i -> !old.get(i))
                    .mapToObj(lines::get)
                    .toList();
            next = end + 1;
            return added;
        }
    }

    private static List<String> union(List<String> first, List<String> second) {
        int[] partners = align(first, second);
        List<String> all = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < first.size(); i++) {
            if (partners[i] >= 0) {
                all.addAll(second.subList(next, partners[i]));
                next = partners[i] + 1;
            }
            all.add(first.get(i));
        }
        all.addAll(second.subList(next, second.size()));
        return all;
    }

    private static List<String> lines(String text) {
        return text.lines().toList();
    }

    /** Returns for each line of a the index of its partner in b, or -1. Partners are equal, and in the same order. */
    private static int[] align(List<String> a, List<String> b) {
        int[] partners = new int[a.size()];
        Arrays.fill(partners, -1);
        align(a, 0, a.size(), b, 0, b.size(), partners);
        return partners;
    }

    /** This is patience diff: the longest run of pairs in order anchors the texts, and the gaps are aligned in turn. */
    private static void align(List<String> a, int fromA, int toA, List<String> b, int fromB, int toB, int[] partners) {
        while (fromA < toA && fromB < toB && a.get(fromA).equals(b.get(fromB))) {
            partners[fromA++] = fromB++;
        }
        while (fromA < toA && fromB < toB && a.get(toA - 1).equals(b.get(toB - 1))) {
            partners[--toA] = --toB;
        }
        Map<String, Deque<Integer>> places = new HashMap<>();
        for (int j = fromB; j < toB; j++) {
            places.computeIfAbsent(b.get(j), unseen -> new ArrayDeque<>()).add(j);
        }
        TreeMap<Integer, Pair> piles = new TreeMap<>();
        for (int i = fromA; i < toA; i++) {
            Integer j = places.getOrDefault(a.get(i), new ArrayDeque<>(0)).poll();
            if (j != null) {
                Map.Entry<Integer, Pair> lower = piles.lowerEntry(j);
                Optional.ofNullable(piles.higherKey(j)).ifPresent(piles::remove);
                piles.put(j, new Pair(i, j, lower == null ? null : lower.getValue()));
            }
        }
        if (piles.isEmpty()) {
            return;
        }
        for (Pair pair = piles.lastEntry().getValue(); pair != null; pair = pair.before) {
            partners[pair.a] = pair.b;
            align(a, pair.a + 1, toA, b, pair.b + 1, toB, partners);
            toA = pair.a;
            toB = pair.b;
        }
        align(a, fromA, toA, b, fromB, toB, partners);
    }

    private record Pair(int a, int b, @Nullable Pair before) {}
}
