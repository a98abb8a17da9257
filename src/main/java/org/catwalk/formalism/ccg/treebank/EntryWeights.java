package org.catwalk.formalism.ccg.treebank;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.catwalk.weight.Guesser;
import org.catwalk.weight.WordPattern;

/**
 * Weighs each category of each word, including those that the bank never shows it with. A weight is the geometric mean
 * of two estimates: the smoothed count itself, and what {@link Expansions} makes of it.
 */
final class EntryWeights {
    private static final int LONGEST_ENDING = 3;
    private static final int FEWEST_WORDS = 15;

    /** Each word counts as seen this many times more, with the categories of the rare words that look like it. */
    private static final double GUESSED = 0.25;

    /** A pattern leaves out a category that has a smaller share. */
    private static final double LEAST_SHARE = 0.003;

    /** A word with a capital takes no category that has a smaller share of its lower case. */
    private static final double LEAST_BORROWED = 0.05;

    private final Census census;
    private final Expansions expansions;
    private final Guesser<String> guesser;

    EntryWeights(Census census, Expansions expansions) {
        this.census = census;
        this.expansions = expansions;
        this.guesser = new Guesser<>(census.words, LONGEST_ENDING, FEWEST_WORDS);
    }

    Map<WordPattern, Map<String, Double>> patterns() {
        Map<WordPattern, Map<String, Double>> patterns = new LinkedHashMap<>();
        for (Guesser.Guess<String> guess : guesser.guesses()) {
            Map<String, Double> own = new LinkedHashMap<>();
            guess.shares().forEach((category, share) -> {
                if (share >= LEAST_SHARE || own.isEmpty()) {
                    own.put(category, weigh(category, GUESSED * share));
                }
            });
            patterns.put(guess.pattern(WordPattern.Keyword.ANY), own);
        }
        return patterns;
    }

    /** A word with a capital also counts as seen once more, with the categories of its lower case. */
    Map<String, Double> of(String word) {
        Map<String, Double> counts = new LinkedHashMap<>();
        requireNonNull(census.words.get(word)).forEach((category, count) -> counts.put(category, (double) count));
        String lower = word.toLowerCase(Locale.ROOT);
        Map<String, Integer> kin = lower.equals(word) ? Map.of() : census.words.getOrDefault(lower, Map.of());
        double all = kin.values().stream().mapToInt(Integer::intValue).sum();
        kin.forEach((category, count) -> {
            if (count / all >= LEAST_BORROWED) {
                counts.merge(category, count / all, Double::sum);
            }
        });
        Map<String, Double> guessed = guesser.guess(word).shares();
        counts.replaceAll((category, count) -> weigh(category, count + GUESSED * guessed.getOrDefault(category, 0.0)));
        return counts;
    }

    private double weigh(String category, double count) {
        return count * Math.sqrt(expansions.ofLeaf(category) * census.trees);
    }
}
