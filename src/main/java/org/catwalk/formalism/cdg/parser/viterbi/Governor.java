package org.catwalk.formalism.cdg.parser.viterbi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.catwalk.formalism.cdg.lexicon.Choices;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Membership;
import org.catwalk.formalism.cdg.lexicon.Offer;
import org.catwalk.formalism.cdg.lexicon.Side;

/** One word of a sentence with the categories of all its classes, laid out in arrays. */
final class Governor {
    /** Some of the word's categories: for each its place among them all, its two nodes, its head and its weight. */
    static final class Categories {
        final int[] places;
        final int[] leftNodes;
        final int[] rightNodes;
        final int[] heads;
        final long[] weights;
        int size;

        Categories(int most) {
            places = new int[most];
            leftNodes = new int[most];
            rightNodes = new int[most];
            heads = new int[most];
            weights = new long[most];
        }

        void add(int place, int left, int right, int head, long weight) {
            places[size] = place;
            leftNodes[size] = left;
            rightNodes[size] = right;
            heads[size] = head;
            weights[size++] = weight;
        }

        void raise(long[] best, long[] left, long[] right) {
            for (int i = 0; i < size; i++) {
                best[heads[i]] = Inside.greater(best[heads[i]], weights[i] + left[leftNodes[i]] + right[rightNodes[i]]);
            }
        }
    }

    final Half left;
    final Half right;

    private final Choices choices;
    /** It has the categories that suit no dependents, some on the left, some on the right, and some on both sides. */
    private final Categories[] bySides = new Categories[4];

    Governor(int word, int length, Choices choices, Automata automata, IntUnaryOperator slotNumbers) {
        this.choices = choices;
        List<Membership> memberships = choices.memberships();
        List<Automata.Node> leftNodes = new ArrayList<>(List.of(new Automata.Node(0, 0, false, false)));
        List<Automata.Node> rightNodes = new ArrayList<>(leftNodes);
        int[] leftShifts = new int[memberships.size()];
        int[] rightShifts = new int[memberships.size()];
        for (int i = 0; i < memberships.size(); i++) {
            Automata.Frames frames = automata.frames(memberships.get(i).of());
            leftShifts[i] = append(frames.left, leftNodes, slotNumbers);
            rightShifts[i] = append(frames.right, rightNodes, slotNumbers);
        }
        left = new Half(word, Side.LEFT, word, leftNodes);
        right = new Half(word, Side.RIGHT, length - 1 - word, rightNodes);
        int most = choices.size();
        Arrays.setAll(bySides, sides -> new Categories(most));
        int place = 0;
        for (int i = 0; i < memberships.size(); i++) {
            Automata.Frames frames = automata.frames(memberships.get(i).of());
            for (int j = 0; j < frames.heads.length; j++) {
                add(
                        place++,
                        shifted(frames.leftNodes[j], leftShifts[i]),
                        shifted(frames.rightNodes[j], rightShifts[i]),
                        frames.heads[j],
                        frames.weights[j] + memberships.get(i).weight());
            }
        }
    }

    private static int append(List<Automata.Node> more, List<Automata.Node> all, IntUnaryOperator slotNumbers) {
        int shift = all.size() - 1;
        for (Automata.Node node : more.subList(1, more.size())) {
            all.add(new Automata.Node(
                    shifted(node.parent(), shift),
                    slotNumbers.applyAsInt(node.slot()),
                    node.erasable(),
                    node.repeats()));
        }
        return shift;
    }

    /** The classes' tries share their root. */
    private static int shifted(int node, int shift) {
        return node == 0 ? 0 : node + shift;
    }

    private void add(int place, int leftNode, int rightNode, int head, long weight) {
        for (int sides = 0; sides < bySides.length; sides++) {
            if (suits(left, leftNode, (sides & 1) != 0) && suits(right, rightNode, (sides & 2) != 0)) {
                bySides[sides].add(place, leftNode, rightNode, head, weight);
            }
        }
    }

    private static boolean suits(Half half, int node, boolean dependents) {
        return dependents ? node != 0 : half.scores[0][node] == 0;
    }

    /** Returns the categories that could head a phrase with this many words on each side. */
    Categories categories(int leftExtent, int rightExtent) {
        return bySides[(leftExtent > 0 ? 1 : 0) + (rightExtent > 0 ? 2 : 0)];
    }

    /** Lists the entries for the categories at these places. */
    List<Entry> entries(BitSet places) {
        Map<Membership, List<Offer>> kept = new HashMap<>();
        int start = 0;
        for (Membership membership : choices.memberships()) {
            List<Offer> offers = membership.of().offers();
            for (int place = places.nextSetBit(start);
                    place >= 0 && place < start + offers.size();
                    place = places.nextSetBit(place + 1)) {
                kept.computeIfAbsent(membership, unseen -> new ArrayList<>()).add(offers.get(place - start));
            }
            start += offers.size();
        }
        return choices.entries(membership -> kept.getOrDefault(membership, List.of()));
    }
}
