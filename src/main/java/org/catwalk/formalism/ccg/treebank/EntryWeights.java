package org.catwalk.formalism.ccg.treebank;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import org.catwalk.weight.Guesser;
import org.catwalk.weight.WordPattern;

/** Estimates how often each word has each category, including those that the bank never shows it with. */
final class EntryWeights {
    private final Census census;
    private final Guesser<String> guesser;

    EntryWeights(Census census) {
        this.census = census;
        this.guesser = new Guesser<>(census.words, 3, 15);
    }

    Map<WordPattern, Map<String, Double>> patterns() {
        Map<WordPattern, Map<String, Double>> patterns = new LinkedHashMap<>();
        for (Guesser.Guess<String> guess : guesser.guesses()) {
            Map<String, Double> own = new LinkedHashMap<>();
            guess.shares().forEach((category, share) -> {
                if (share >= 0.003 || own.isEmpty()) {
                    own.put(category, share / 2);
                }
            });
            patterns.put(guess.pattern(WordPattern.Keyword.ANY), own);
        }
        return patterns;
    }

    Map<String, Double> of(String word) {
        Map<String, Double> guessed = guesser.guess(word).shares();
        Map<String, Double> mass = new LinkedHashMap<>();
        requireNonNull(census.words.get(word))
                .forEach((category, count) -> mass.put(category, count + guessed.getOrDefault(category, 0.0) / 2));
        return mass;
    }
}
