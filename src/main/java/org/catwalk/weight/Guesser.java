package org.catwalk.weight;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Learns from a treebank's rare words which tags go with a shape and an ending. Words that were never seen behave more
 * like rare words than like common ones.
 *
 * @param <T> a category or a part of speech
 */
public final class Guesser<T> {
    /** A word is rare if the bank has it this often at most. */
    private static final int RARE = 2;
    /** A pattern counts the next shorter one as this many words of its own. */
    private static final double LEANING = 6;

    /**
     * What the rare words of one shape and ending are like.
     *
     * @param shape null for the pattern that fits every token
     * @param tokens how many rare tokens end so, whether or not a longer pattern fits them too
     * @param shares P(tag | pattern), greatest first
     */
    public record Guess<T>(@Nullable Shape shape, String ending, int tokens, Map<T, Double> shares) {
        public WordPattern pattern(WordPattern.Keyword keyword) {
            return new WordPattern(keyword, shape, ending);
        }
    }

    private record Word<T>(String form, Map<T, Integer> tags) {}

    private final int longestEnding;
    private final int fewestWords;
    private final List<Guess<T>> guesses = new ArrayList<>();
    private final Patterns<Guess<T>> patterns;

    /**
     * @param counts how often each word has each tag; the result is the same on every run if their order is
     * @param longestEnding in letters
     * @param fewestWords how many rare words a pattern needs
     */
    public Guesser(Map<String, ? extends Map<T, Integer>> counts, int longestEnding, int fewestWords) {
        this.longestEnding = longestEnding;
        this.fewestWords = fewestWords;
        List<Word<T>> all = counts.entrySet().stream()
                .map(word -> new Word<T>(word.getKey(), word.getValue()))
                .toList();
        List<Word<T>> rare =
                all.stream().filter(word -> total(word.tags) <= RARE).toList();
        Guess<T> general = learn(null, "", rare.isEmpty() ? all : rare, Map.of());
        rare.stream()
                .collect(Collectors.groupingBy(word -> Shape.of(word.form), TreeMap::new, Collectors.toList()))
                .forEach((shape, words) -> refine(shape, "", words, general));
        this.patterns = new Patterns<>(guesses.stream()
                .collect(Collectors.toMap(guess -> guess.pattern(WordPattern.Keyword.UNKNOWN), List::of)));
    }

    /** Lists the patterns, each before those that extend it. The first fits every token. */
    public List<Guess<T>> guesses() {
        return Collections.unmodifiableList(guesses);
    }

    /** Returns the pattern that a grammar with all of them would use for the token. */
    public Guess<T> guess(String token) {
        return patterns.entriesOf(token, List.of(), guess -> guess).get(0);
    }

    private void refine(Shape shape, String ending, List<Word<T>> words, Guess<T> shorter) {
        if (words.size() < fewestWords) {
            return;
        }
        Guess<T> guess = learn(shape, ending, words, shorter.shares);
        if (ending.codePointCount(0, ending.length()) == longestEnding) {
            return;
        }
        Map<String, List<Word<T>>> longer = new TreeMap<>(Words.BY_CODE_POINT);
        for (Word<T> word : words) {
            int stem = word.form.length() - ending.length();
            if (stem > 0 && WordPattern.isLetter(word.form.codePointBefore(stem))) {
                longer.computeIfAbsent(
                                Character.toString(word.form.codePointBefore(stem)) + ending,
                                unseen -> new ArrayList<>())
                        .add(word);
            }
        }
        longer.forEach((next, fewer) -> refine(shape, next, fewer, guess));
    }

    private Guess<T> learn(@Nullable Shape shape, String ending, List<Word<T>> words, Map<T, Double> shorter) {
        Map<T, Double> mass = new LinkedHashMap<>();
        shorter.forEach((tag, share) -> mass.put(tag, LEANING * share));
        words.forEach(word -> word.tags.forEach((tag, count) -> mass.merge(tag, (double) count, Double::sum)));
        int tokens = words.stream().mapToInt(word -> total(word.tags)).sum();
        double all = tokens + (shorter.isEmpty() ? 0 : LEANING);
        Map<T, Double> shares = new LinkedHashMap<>();
        mass.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEach(tag -> shares.put(tag.getKey(), tag.getValue() / all));
        Guess<T> guess = new Guess<>(shape, ending, tokens, Collections.unmodifiableMap(shares));
        guesses.add(guess);
        return guess;
    }

    private static int total(Map<?, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }
}
