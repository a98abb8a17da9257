package org.catwalk.analysis.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;

/**
 * The sentences that are one step from the user's. What an edit does to them hints at whether it is the right one, even
 * with no suite: the right edit lets in little word salad, and leaves its word usable.
 */
final class Neighbours {
    private static final double SWAP = 0.75;
    private static final double MOST_FOR_SWAPS = 2.25;
    private static final double DROP = 0.25;
    private static final double MOST_FOR_DROPS = 1;
    private static final double UNUSABLE = 2;
    private static final int LONGEST = 16;
    private static final int MOST_SUBSTITUTES = 80;

    private final Trials trials;
    private final boolean widening;
    private final List<List<String>> swaps = new ArrayList<>();
    private final List<List<String>> drops = new ArrayList<>();

    /** The sentences with one word added or replaced that the grammar accepts as it is. */
    private final List<List<String>> substitutions = new ArrayList<>();

    Neighbours(Question question, Trials trials, Budget budget) {
        this.trials = trials;
        this.widening = question.isRejection();
        List<String> words = question.words();
        Optional<Parser> parser = trials.parser(question.grammar(), question.settings());
        if (parser.isEmpty() || !question.isSentence() || words.size() > LONGEST) {
            return;
        }
        for (int i = 0; i < words.size(); i++) {
            budget.check();
            List<String> dropped = new ArrayList<>(words);
            dropped.remove(i);
            drops.add(dropped);
            if (i > 0 && !words.get(i).equals(words.get(i - 1))) {
                List<String> swapped = new ArrayList<>(words);
                Collections.swap(swapped, i - 1, i);
                swaps.add(swapped);
            }
        }
        if (widening) {
            drops.removeIf(other -> trials.accepts(parser.get(), other));
            swaps.removeIf(other -> trials.accepts(parser.get(), other));
            return;
        }
        for (int i = 0; i <= words.size(); i++) {
            budget.check();
            substitute(words, i, i, parser.get());
            if (i < words.size()) {
                substitute(words, i, i + 1, parser.get());
            }
        }
    }

    /** Puts each word of the lexicon in place of those between two gaps, which may be none. */
    private void substitute(List<String> words, int from, int to, Parser parser) {
        parser.vocabulary().orElse(Set.of()).stream()
                .filter(other -> !words.subList(from, to).contains(other))
                .sorted()
                .limit(MOST_SUBSTITUTES)
                .forEach(other -> {
                    List<String> changed = new ArrayList<>(words);
                    changed.subList(from, to).clear();
                    changed.add(from, other);
                    if (trials.accepts(parser, changed)) {
                        substitutions.add(changed);
                    }
                });
    }

    /** Returns what to add to the cost of an edit for this word, after which the grammar parses with this parser. */
    double doubt(String word, Parser edited) {
        Predicate<List<String>> accepted = words -> trials.accepts(edited, words);
        if (widening) {
            return Math.min(
                            MOST_FOR_SWAPS,
                            SWAP * swaps.stream().filter(accepted).count())
                    + Math.min(
                            MOST_FOR_DROPS,
                            DROP * drops.stream().filter(accepted).count());
        }
        List<List<String>> uses = Stream.of(drops, swaps, substitutions)
                .flatMap(List::stream)
                .filter(words -> words.contains(word))
                .toList();
        return uses.isEmpty() || uses.stream().anyMatch(accepted) ? 0 : UNUSABLE;
    }
}
