package org.catwalk.formalism.ccg.treebank;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.catwalk.weight.Guesser;
import org.catwalk.weight.WordPattern;

/** Estimates how often each word has each category, including those that the bank never shows it with. */
final class EntryWeights {
    private final Census census;
    private final ToDoubleFunction<String> favour;
    private final Guesser<String> guesser;
    private final Map<String, Double> favours = new HashMap<>();
    private final Map<String, Map<String, Double>> companions = new HashMap<>();
    private final double any = RuleWeights.T("any", 0.5),
            least = RuleWeights.T("least", 0.003),
            kin = RuleWeights.T("kin", 0),
            kinLeast = RuleWeights.T("kinLeast", 0.03),
            fold = RuleWeights.T("fold", 0);

    EntryWeights(Census census, ToDoubleFunction<String> favour) {
        this.census = census;
        this.favour = favour;
        this.guesser = new Guesser<>(census.words, (int) RuleWeights.T("end", 3), (int) RuleWeights.T("few", 15));
        census.words.values().forEach(this::noteCompanions);
        companions.values().forEach(row -> {
            double all = row.values().stream().mapToDouble(Double::doubleValue).sum() + 3;
            row.replaceAll((category, count) -> count / all);
            row.values().removeIf(share -> share < 0.005);
        });
    }

    private void noteCompanions(Map<String, Integer> counts) {
        int all = total(counts);
        counts.forEach((novel, once) -> {
            if (once == 1) {
                counts.forEach((known, count) -> {
                    if (!known.equals(novel)) {
                        companions
                                .computeIfAbsent(known, unseen -> new LinkedHashMap<>())
                                .merge(novel, count / (all - 1.0), Double::sum);
                    }
                });
            }
        });
    }

    private static int total(Map<String, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    Map<WordPattern, Map<String, Double>> patterns() {
        Map<WordPattern, Map<String, Double>> patterns = new LinkedHashMap<>();
        for (Guesser.Guess<String> guess : guesser.guesses()) {
            Map<String, Double> own = new LinkedHashMap<>();
            guess.shares().forEach((category, share) -> {
                if (share >= least || own.isEmpty()) {
                    own.put(category, any * share * favour(category));
                }
            });
            patterns.put(guess.pattern(WordPattern.Keyword.ANY), own);
        }
        return patterns;
    }

    Map<String, Double> of(String word) {
        Map<String, Integer> counts = requireNonNull(census.words.get(word));
        Map<String, Double> guessed = guesser.guess(word).shares();
        Map<String, Double> mass = new LinkedHashMap<>();
        int all = total(counts);
        counts.forEach((category, count) -> mass.put(category, count - RuleWeights.T("disc", 0)));
        counts.forEach((category, count) -> companions
                .getOrDefault(category, Map.of())
                .forEach((other, share) -> mass.merge(other, kin * share * count / all, Double::sum)));
        Map<String, Integer> lower = census.words.get(word.toLowerCase(Locale.ROOT));
        if (lower != null && !word.equals(word.toLowerCase(Locale.ROOT))) {
            double sum = total(lower);
            lower.forEach((category, count) -> mass.merge(category, fold * count / sum, Double::sum));
        }
        mass.entrySet().removeIf(each -> !counts.containsKey(each.getKey()) && each.getValue() < kinLeast);
        mass.replaceAll((category, count) -> (count + any * guessed.getOrDefault(category, 0.0)) * favour(category));
        return mass;
    }

    private double favour(String category) {
        return favours.computeIfAbsent(category, favour::applyAsDouble);
    }
}
