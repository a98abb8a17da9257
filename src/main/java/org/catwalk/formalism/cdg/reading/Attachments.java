package org.catwalk.formalism.cdg.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;

/** What a derivation settles: each word's bundle of categories, and its local dependents. */
public final class Attachments {
    private final List<List<Entry>> bundles;
    private final List<List<Integer>> dependents;
    private final boolean[] attached;

    public Attachments(int words) {
        this.bundles = new ArrayList<>(Collections.nCopies(words, List.of()));
        this.dependents =
                Stream.<List<Integer>>generate(ArrayList::new).limit(words).toList();
        this.attached = new boolean[words];
    }

    public void propose(int word, List<Entry> bundle) {
        bundles.set(word, bundle);
    }

    /** Left dependents come before right ones, and each side from the nearest outwards. */
    public void attach(int governor, int dependent) {
        dependents.get(governor).add(dependent);
        attached[dependent] = true;
    }

    int size() {
        return bundles.size();
    }

    List<Entry> bundle(int word) {
        return bundles.get(word);
    }

    List<Integer> dependents(int word) {
        return dependents.get(word);
    }

    List<Integer> dependents(int word, Side side) {
        return dependents.get(word).stream()
                .filter(dependent -> (dependent < word) == (side == Side.LEFT))
                .toList();
    }

    /** Lists the root and the heads of the loose phrases, from left to right. */
    List<Integer> tops() {
        return IntStream.range(0, size())
                .filter(word -> !attached[word])
                .boxed()
                .toList();
    }
}
