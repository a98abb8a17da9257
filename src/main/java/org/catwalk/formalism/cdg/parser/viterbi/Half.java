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
    private final int[] fartherSlots;

    /** For each extent and each of the farther nodes, it has the best score from which the node can take one more dependent. */
    private final long[][] starts;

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
        fartherSlots = new int[fars];
        Arrays.setAll(fartherSlots, i -> slots[farther[i]]);
        starts = new long[room + 1][];
    }

    /** Lists the slots that can take a phrase which is not next to the word. */
    int[] fartherSlots() {
        return fartherSlots;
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
        starts[extent - 1] = startsAfter(scores[extent - 1]);
        long[] best = Inside.empty(farther.length);
        for (int inner = 0; inner < extent; inner++) {
            addDependent(starts[inner], inside.slots(from(inner, extent), extent - inner), best);
        }
        for (int i = 0; i < farther.length; i++) {
            int node = farther[i];
            row[node] = Inside.tidy(erasable[node] ? Inside.greater(best[i], row[parents[node]]) : best[i]);
        }
        scores[extent] = row;
    }

    private long[] startsAfter(long[] before) {
        long[] best = new long[farther.length];
        for (int i = 0; i < best.length; i++) {
            int node = farther[i];
            best[i] = Inside.greater(before[parents[node]], before[repeats[node] ? node : parents[node]]);
        }
        return best;
    }

    private void addDependent(long[] start, long[] filled, long[] best) {
        int[] places = fartherSlots;
        for (int i = 0; i < places.length; i++) {
            best[i] = Inside.greater(best[i], start[i] + filled[places[i]]);
        }
    }
}
