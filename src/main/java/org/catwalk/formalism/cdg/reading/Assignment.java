package org.catwalk.formalism.cdg.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.lexicon.Slot;
import org.catwalk.traversal.Trees;

/**
 * A category for each word that proves a structure, and the argument that takes each dependent. Where there are several
 * ways, the one with the best score counts, and of equals the first in the file.
 */
final class Assignment {
    private static final long NONE = Slot.REFUSED;

    /** An entry that can take its word's dependents, with the best score of the phrase that it then heads. */
    private record Option(Entry entry, long score) {}

    private record Alignment(List<Integer> arguments, long score) {}

    private final Attachments attachments;
    private final List<List<Option>> possible;
    private final Entry[] chosen;
    private final int[] arguments;

    /** From the leaves up it keeps what can take the dependents, and from the root down it picks the best that fits. */
    Assignment(Attachments attachments, int root, Atom goal) {
        this.attachments = attachments;
        this.possible = new ArrayList<>(Collections.nCopies(attachments.size(), List.of()));
        this.chosen = new Entry[attachments.size()];
        this.arguments = new int[attachments.size()];
        for (int top : attachments.tops()) {
            List<Integer> downwards = Trees.preorder(top, attachments::dependents);
            for (int i = downwards.size() - 1; i >= 0; i--) {
                possible.set(downwards.get(i), options(downwards.get(i)));
            }
            chosen[top] =
                    best(Slot.of(List.of(top == root ? goal : Atom.EMPTY)), top).orElseThrow().entry;
            downwards.forEach(this::chooseDependents);
        }
    }

    List<Entry> entries() {
        return List.of(chosen);
    }

    /** Tells which argument of its side, in its governor's normal form, takes the word. */
    int argumentOf(int dependent) {
        return arguments[dependent];
    }

    private List<Option> options(int word) {
        List<Option> options = new ArrayList<>();
        for (Entry entry : attachments.bundle(word)) {
            align(entry, word, Side.LEFT)
                    .ifPresent(left -> align(entry, word, Side.RIGHT)
                            .ifPresent(right ->
                                    options.add(new Option(entry, entry.weight() + left.score + right.score))));
        }
        return options;
    }

    private void chooseDependents(int word) {
        for (Side side : Side.values()) {
            List<Integer> dependents = attachments.dependents(word, side);
            List<Integer> alignment = align(chosen[word], word, side).orElseThrow().arguments;
            for (int i = 0; i < dependents.size(); i++) {
                int dependent = dependents.get(i);
                arguments[dependent] = alignment.get(i);
                chosen[dependent] = best(
                                chosen[word]
                                        .normal()
                                        .arguments(side)
                                        .get(alignment.get(i))
                                        .slot(),
                                dependent)
                        .orElseThrow()
                        .entry;
            }
        }
    }

    /** Finds the dependent's best entry for the slot. Its score includes what it pays there. */
    private Optional<Option> best(Slot slot, int dependent) {
        Option best = null;
        for (Option option : possible.get(dependent)) {
            long score = sum(option.score, slot.weightFor(option.entry.normal().head()));
            if (score > (best == null ? NONE : best.score)) {
                best = new Option(option.entry, score);
            }
        }
        return Optional.ofNullable(best);
    }

    /** Gives each dependent on the side the earliest argument that lets the rest reach the best score. */
    private Optional<Alignment> align(Entry entry, int word, Side side) {
        List<Argument> places = entry.normal().arguments(side);
        List<Integer> dependents = attachments.dependents(word, side);
        int count = dependents.size();
        // These are the best scores of the dependents from d on in the arguments from a on: in all, and if a takes d.
        long[][] fresh = new long[count + 1][places.size() + 1];
        long[][] takes = new long[count + 1][places.size() + 1];
        for (int d = count; d >= 0; d--) {
            fresh[d][places.size()] = d == count ? 0 : NONE;
            for (int a = places.size() - 1; a >= 0; a--) {
                Argument place = places.get(a);
                long rest = d == count
                        ? NONE
                        : Math.max(fresh[d + 1][a + 1], place.suffix().repeats() ? takes[d + 1][a] : NONE);
                takes[d][a] = rest == NONE
                        ? NONE
                        : sum(
                                rest,
                                best(place.slot(), dependents.get(d))
                                        .map(Option::score)
                                        .orElse(NONE));
                fresh[d][a] = Math.max(takes[d][a], place.suffix().isErasable() ? fresh[d][a + 1] : NONE);
            }
        }
        if (fresh[0][0] == NONE) {
            return Optional.empty();
        }
        List<Integer> alignment = new ArrayList<>();
        int next = 0;
        for (int d = 0; d < count; d++) {
            while ((places.get(next).suffix().isErasable() || (d > 0 && alignment.get(d - 1) == next))
                    && fresh[d][next + 1] > takes[d][next]) {
                next++;
            }
            alignment.add(next);
            next += places.get(next).suffix().repeats() ? 0 : 1;
        }
        return Optional.of(new Alignment(alignment, fresh[0][0]));
    }

    private static long sum(long first, long second) {
        return first == NONE || second == NONE ? NONE : first + second;
    }
}
