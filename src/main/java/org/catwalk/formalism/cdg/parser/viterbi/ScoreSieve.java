package org.catwalk.formalism.cdg.parser.viterbi;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Choices;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.limit.Budget;

/**
 * Keeps the categories and phrases that are part of some choice of local projections with at least a given score. It
 * ignores valencies, which can only rule readings out, so it loses no reading with that score. It finds the inside scores
 * once, and then goes down from the goal through the few parts whose inside and outside scores together are enough.
 */
public final class ScoreSieve {
    /** A finished phrase, or else the dependents on one side of a word. */
    private sealed interface Part {}

    private record Phrase(int from, int to, int head) implements Part {}

    private record Dependents(Half half, int extent, int node) implements Part {}

    /** The total is the best score of a whole structure with this part, of which the rest adds the outside score. */
    private record Waiting(Part part, long outside, long total) {}

    private final Automata automata;
    private final Inside inside;
    private final List<Phrase> goals;
    private final Budget budget;

    public ScoreSieve(List<Choices> words, Automata automata, Atom goal, Budget budget) {
        this.automata = automata;
        this.inside = new Inside(words, automata, budget);
        this.budget = budget;
        this.goals = IntStream.range(0, automata.heads.size())
                .filter(head -> goal.fits(automata.heads.get(head)))
                .mapToObj(head -> new Phrase(0, words.size(), head))
                .toList();
    }

    /** Returns a score that no reading exceeds, or nothing if there can be no reading. */
    public OptionalLong bestScore() {
        return goals.stream()
                .mapToLong(this::score)
                .filter(score -> score != Inside.NONE)
                .max();
    }

    public Kept keep(long least) {
        return new Kept(least);
    }

    private long score(Phrase phrase) {
        return inside.heads(phrase.from, phrase.to - phrase.from)[phrase.head];
    }

    /** What is left of a sentence's categories and phrases. */
    public final class Kept {
        private final long least;
        private final Queue<Waiting> agenda = new PriorityQueue<>((a, b) -> Long.compare(b.total, a.total));
        private final Set<Part> parts = new HashSet<>();
        private final BitSet[] categories = new BitSet[inside.governors.size()];
        private long next = Inside.NONE;

        /** Totals only fall on the way down, so each part is first met with its best outside score. */
        private Kept(long least) {
            this.least = least;
            Arrays.setAll(categories, word -> new BitSet());
            goals.stream()
                    .filter(goal -> isEnough(score(goal)))
                    .forEach(goal -> agenda.add(new Waiting(goal, 0, score(goal))));
            while (!agenda.isEmpty()) {
                budget.tick();
                Waiting first = agenda.remove();
                if (!parts.add(first.part)) {
                    continue;
                }
                if (first.part instanceof Phrase phrase) {
                    expand(phrase, first.outside);
                } else {
                    expand((Dependents) first.part, first.outside);
                }
            }
        }

        public List<List<Entry>> candidates() {
            return IntStream.range(0, categories.length)
                    .mapToObj(word -> inside.governors.get(word).entries(categories[word]))
                    .toList();
        }

        public boolean hasPhrase(int from, int to, Atom head) {
            return parts.contains(new Phrase(from, to, requireNonNull(automata.headNumbers.get(head))));
        }

        /** Returns the best score among all that was set aside, or nothing if all was kept. */
        public OptionalLong nextScore() {
            return Inside.tidy(next) == Inside.NONE ? OptionalLong.empty() : OptionalLong.of(next);
        }

        private boolean isEnough(long total) {
            if (total < least) {
                next = Math.max(next, total);
            }
            return total >= least;
        }

        private void expand(Phrase phrase, long outside) {
            for (int word = phrase.from; word < phrase.to; word++) {
                Governor governor = inside.governors.get(word);
                int before = word - phrase.from;
                int after = phrase.to - 1 - word;
                Governor.Categories all = governor.categories(before, after);
                long[] left = governor.left.scores[before];
                long[] right = governor.right.scores[after];
                for (int i = 0; i < all.size; i++) {
                    if (all.heads[i] == phrase.head) {
                        long total = outside + all.weights[i] + left[all.leftNodes[i]] + right[all.rightNodes[i]];
                        if (isEnough(total)) {
                            categories[word].set(all.places[i]);
                            visit(governor.left, before, all.leftNodes[i], total);
                            visit(governor.right, after, all.rightNodes[i], total);
                        }
                    }
                }
            }
        }

        private void visit(Half half, int extent, int node, long total) {
            if (extent > 0) {
                agenda.add(new Waiting(new Dependents(half, extent, node), total - half.scores[extent][node], total));
            }
        }

        private void expand(Dependents dependents, long outside) {
            Half half = dependents.half;
            int parent = half.parents[dependents.node];
            long without = outside + half.scores[dependents.extent][parent];
            if (half.erasable[dependents.node] && isEnough(without)) {
                visit(half, dependents.extent, parent, without);
            }
            for (int inner = 0; inner < dependents.extent; inner++) {
                takeLast(dependents, inner, parent, outside);
                if (half.repeats[dependents.node]) {
                    takeLast(dependents, inner, dependents.node, outside);
                }
            }
        }

        /** Tries each head for a last dependent, which comes after those that reach the inner extent and this node. */
        private void takeLast(Dependents dependents, int inner, int node, long outside) {
            Half half = dependents.half;
            if (half.scores[inner][node] == Inside.NONE) {
                return;
            }
            int from = half.from(inner, dependents.extent);
            long[] heads = inside.heads(from, dependents.extent - inner);
            Automata.Fillers fillers = inside.fillers.get(half.slots[dependents.node]);
            for (int i = 0; i < fillers.heads.length; i++) {
                int head = fillers.heads[i];
                long around = outside + half.scores[inner][node] + fillers.weights[i];
                if (isEnough(around + heads[head])) {
                    agenda.add(new Waiting(
                            new Phrase(from, from + dependents.extent - inner, head), around, around + heads[head]));
                    visit(half, inner, node, around + heads[head]);
                }
            }
        }
    }
}
