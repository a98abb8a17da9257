package org.catwalk.formalism.cdg.parser.viterbi;

import java.util.Arrays;
import java.util.List;
import org.catwalk.formalism.cdg.lexicon.Side;

/**
 * The dependents on one side of one word. The two sides are independent until a category joins them, as in Eisner and
 * Satta's algorithm for split head automata.
 */
final class Half {
    final int word;
    final Side side;
    final int[] parents;
    final int[] slots;
    final boolean[] erasable;
    final boolean[] repeats;
    /** {@code scores[extent][node]} is the best score of dependents that cover that many words and fill the node's arguments. */
    final long[][] scores;

    /** These nodes can take only the word's nearest dependent. */
    private final int[] nearest;

    private final int[] farther;

    /** The nodes are those of all the word's classes, and each comes after its parent. */
    Half(int word, Side side, int room, List<Automata.Node> nodes) {
        this.word = word;
        this.side = side;
        int size = nodes.size();
        parents = new int[size];
        slots = new int[size];
        erasable = new boolean[size];
        repeats = new boolean[size];
        scores = new long[room + 1][];
        scores[0] = new long[size];
        int[] near = new int[size];
        int[] far = new int[size];
        int nears = 0;
        int fars = 0;
        for (int node = 1; node < size; node++) {
            Automata.Node given = nodes.get(node);
            parents[node] = given.parent();
            slots[node] = given.slot();
            erasable[node] = given.erasable();
            repeats[node] = given.repeats();
            scores[0][node] = given.erasable() ? scores[0][given.parent()] : Inside.NONE;
            if (given.parent() == 0 && !given.repeats()) {
                near[nears++] = node;
            } else {
                far[fars++] = node;
            }
        }
        nearest = Arrays.copyOf(near, nears);
        farther = Arrays.copyOf(far, fars);
    }

    /** Lists the slots that can take a phrase which is not next to the word. */
    int[] fartherSlots() {
        int[] numbers = new int[farther.length];
        Arrays.setAll(numbers, i -> slots[farther[i]]);
        return numbers;
    }

    /** Returns where a dependent starts that adds the words from one extent to another. */
    int from(int inner, int outer) {
        return side == Side.LEFT ? word - outer : word + 1 + inner;
    }

    /** All smaller extents, and all phrases of up to this many words, must have been scored. */
    void extend(int extent, Inside inside) {
        if (extent >= scores.length) {
            return;
        }
        long[] row = Inside.empty(parents.length);
        long[] whole = inside.heads(from(0, extent), extent);
        for (int node : nearest) {
            row[node] = inside.fill(slots[node], whole);
        }
        for (int inner = 0; inner < extent && farther.length > 0; inner++) {
            addDependent(scores[inner], inside.slots(from(inner, extent), extent - inner), row);
        }
        for (int node : farther) {
            row[node] = Inside.tidy(erasable[node] ? Math.max(row[node], row[parents[node]]) : row[node]);
        }
        scores[extent] = row;
    }

    private void addDependent(long[] before, long[] filled, long[] row) {
        for (int node : farther) {
            long start = Math.max(before[parents[node]], before[repeats[node] ? node : parents[node]]);
            row[node] = Math.max(row[node], start + filled[slots[node]]);
        }
    }
}
