package org.catwalk.formalism.cdg.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.traversal.Trees;

/** A category for each word that proves a structure, and the argument that takes each dependent. */
final class Assignment {
    private final Attachments attachments;
    private final List<List<Entry>> possible;
    private final Entry[] chosen;
    private final int[] arguments;

    /** From the leaves up it keeps what can take the dependents; from the root down it picks the first that fits. */
    Assignment(Attachments attachments) {
        this.attachments = attachments;
        this.possible = new ArrayList<>(Collections.nCopies(attachments.size(), List.of()));
        this.chosen = new Entry[attachments.size()];
        this.arguments = new int[attachments.size()];
        for (int top : attachments.tops()) {
            List<Integer> downwards = Trees.preorder(top, attachments::dependents);
            for (int i = downwards.size() - 1; i >= 0; i--) {
                int word = downwards.get(i);
                possible.set(
                        word,
                        attachments.bundle(word).stream()
                                .filter(entry -> align(entry, word, Side.LEFT).isPresent()
                                        && align(entry, word, Side.RIGHT).isPresent())
                                .toList());
            }
            chosen[top] = possible.get(top).get(0);
            downwards.forEach(this::chooseDependents);
        }
    }

    List<Entry> entries() {
        return List.of(chosen);
    }

    /** Which argument of its side, in its governor's normal form, takes the word. */
    int argumentOf(int dependent) {
        return arguments[dependent];
    }

    private void chooseDependents(int word) {
        for (Side side : Side.values()) {
            List<Integer> dependents = attachments.dependents(word, side);
            List<Integer> alignment = align(chosen[word], word, side).orElseThrow();
            for (int i = 0; i < dependents.size(); i++) {
                int dependent = dependents.get(i);
                arguments[dependent] = alignment.get(i);
                chosen[dependent] = fitting(
                                chosen[word].normal().arguments(side).get(alignment.get(i)), dependent)
                        .orElseThrow();
            }
        }
    }

    private Optional<Entry> fitting(Argument argument, int dependent) {
        return possible.get(dependent).stream()
                .filter(entry -> argument.takes(entry.normal().head()))
                .findFirst();
    }

    /** For each dependent on the side, the earliest argument that lets the rest succeed. */
    private Optional<List<Integer>> align(Entry entry, int word, Side side) {
        List<Argument> places = entry.normal().arguments(side);
        List<Integer> dependents = attachments.dependents(word, side);
        int count = dependents.size();
        // Whether the dependents from d on fit the arguments from a on: before a has taken any, and once it has.
        boolean[][] fresh = new boolean[count + 1][places.size() + 1];
        boolean[][] takes = new boolean[count + 1][places.size() + 1];
        fresh[count][places.size()] = true;
        for (int d = count; d >= 0; d--) {
            for (int a = places.size() - 1; a >= 0; a--) {
                Argument.Suffix suffix = places.get(a).suffix();
                takes[d][a] = d < count
                        && (fresh[d + 1][a + 1] || (suffix.repeats() && takes[d + 1][a]))
                        && fitting(places.get(a), dependents.get(d)).isPresent();
                fresh[d][a] = takes[d][a] || (suffix.isErasable() && fresh[d][a + 1]);
            }
        }
        if (!fresh[0][0]) {
            return Optional.empty();
        }
        List<Integer> alignment = new ArrayList<>();
        int next = 0;
        for (int d = 0; d < count; d++) {
            while (!takes[d][next]) {
                next++;
            }
            alignment.add(next);
            next += places.get(next).suffix().repeats() ? 0 : 1;
        }
        return Optional.of(alignment);
    }
}
