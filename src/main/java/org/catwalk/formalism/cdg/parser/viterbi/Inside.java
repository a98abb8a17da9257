package org.catwalk.formalism.cdg.parser.viterbi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.catwalk.formalism.cdg.lexicon.Choices;
import org.catwalk.limit.Budget;

/** Finds, for each stretch of words and each head, the best score of the local projections, by Viterbi's algorithm. */
final class Inside {
    /** This is the score of what cannot be. A few of them can be added without overflow. */
    static final long NONE = Long.MIN_VALUE / 8;

    final List<Governor> governors = new ArrayList<>();
    /** It has the slots that the sentence's words have, under numbers of their own. */
    final List<Automata.Fillers> fillers = new ArrayList<>();

    private final int length;
    private final long[][][] heads;
    private final long[][][] slots;
    /** A slot needs to know only the phrases that start at or after the one position, or end at or before the other. */
    private final int[] earliestStarts;

    private final int[] latestEnds;

    Inside(List<Choices> words, Automata automata, Budget budget) {
        length = words.size();
        int[] numbers = new int[automata.slots.size()];
        Arrays.fill(numbers, -1);
        for (int word = 0; word < length; word++) {
            budget.tick();
            governors.add(new Governor(word, length, words.get(word), automata, slot -> {
                if (numbers[slot] < 0) {
                    numbers[slot] = fillers.size();
                    fillers.add(automata.slots.get(slot));
                }
                return numbers[slot];
            }));
        }
        earliestStarts = new int[fillers.size()];
        latestEnds = new int[fillers.size()];
        Arrays.fill(earliestStarts, length);
        for (int word = 0; word < length; word++) {
            for (int slot : governors.get(word).right.fartherSlots()) {
                earliestStarts[slot] = Math.min(earliestStarts[slot], word + 1);
            }
            for (int slot : governors.get(word).left.fartherSlots()) {
                latestEnds[slot] = word;
            }
        }
        heads = new long[length + 1][][];
        slots = new long[length + 1][][];
        for (int width = 1; width <= length; width++) {
            scoreAll(width, automata.heads.size(), budget);
        }
    }

    private void scoreAll(int width, int headCount, Budget budget) {
        heads[width] = new long[length - width + 1][];
        slots[width] = new long[length - width + 1][];
        for (int from = 0; from + width <= length; from++) {
            budget.check();
            heads[width][from] = scoreHeads(from, from + width, headCount);
            slots[width][from] = scoreSlots(from, from + width);
        }
        for (Governor governor : governors) {
            budget.tick();
            governor.left.extend(width, this);
            governor.right.extend(width, this);
        }
    }

    private long[] scoreHeads(int from, int to, int headCount) {
        long[] best = empty(headCount);
        for (int word = from; word < to; word++) {
            Governor governor = governors.get(word);
            governor.categories(word - from, to - 1 - word)
                    .raise(best, governor.left.scores[word - from], governor.right.scores[to - 1 - word]);
        }
        for (int head = 0; head < headCount; head++) {
            best[head] = tidy(best[head]);
        }
        return best;
    }

    private long[] scoreSlots(int from, int to) {
        long[] phrase = heads(from, to - from);
        long[] filled = new long[fillers.size()];
        for (int slot = 0; slot < filled.length; slot++) {
            filled[slot] = from >= earliestStarts[slot] || to <= latestEnds[slot] ? fill(slot, phrase) : NONE;
        }
        return filled;
    }

    /** Returns the best score of a phrase, given by the scores of its heads, as a dependent in this slot. */
    long fill(int slot, long[] phrase) {
        int[] fitting = fillers.get(slot).heads;
        long[] weights = fillers.get(slot).weights;
        long best = NONE;
        for (int i = 0; i < fitting.length; i++) {
            best = greater(best, weights[i] + phrase[fitting[i]]);
        }
        return best;
    }

    long[] heads(int from, int width) {
        return heads[width][from];
    }

    long[] slots(int from, int width) {
        return slots[width][from];
    }

    static long[] empty(int size) {
        long[] scores = new long[size];
        Arrays.fill(scores, NONE);
        return scores;
    }

    /** A sum that includes {@link #NONE} becomes just that again. */
    static long tidy(long score) {
        return score < NONE / 2 ? NONE : score;
    }

    /** Which of two scores is greater cannot be guessed, so this does without the branch that {@link Math#max} has. */
    static long greater(long one, long other) {
        long difference = one - other;
        return one - (difference & difference >> 63);
    }
}
