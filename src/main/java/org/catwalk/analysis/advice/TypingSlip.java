package org.catwalk.analysis.advice;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catwalk.text.Spelling;
import org.catwalk.text.Words;

/**
 * A guess at what was meant by one word of a sentence.
 *
 * @param meant the words to put in its place: none, one or several
 * @param difference ends a sentence that names both, as in "with a capital"; it may be empty
 */
record TypingSlip(List<String> meant, double cost, String difference) {
    /** Up to this cost, a slip leaves the letters alone. */
    static final double HARMLESS = 1;

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final List<String> KEYBOARD = List.of("qwertyuiop", "asdfghjkl", "zxcvbnm");
    private static final int MOST_GUESSES = 6;

    /** Returns the likeliest guesses, best first. */
    static List<TypingSlip> guesses(String word, Set<String> vocabulary) {
        int start = 0;
        int end = word.length();
        while (start < end && Words.isPunctuation(word.charAt(start))) {
            start++;
        }
        while (end > start && Words.isPunctuation(word.charAt(end - 1))) {
            end--;
        }
        List<TypingSlip> guesses = new ArrayList<>();
        if (start == end) {
            guesses.add(new TypingSlip(List.of(), 0.6, ""));
        } else if (end - start < word.length()) {
            guesses.addAll(unpunctuated(word, start, end, vocabulary));
        }
        vocabulary.forEach(known -> respelling(word, known).ifPresent(guesses::add));
        for (int gap = 1; gap < word.length(); gap++) {
            List<String> halves = List.of(word.substring(0, gap), word.substring(gap));
            if (vocabulary.containsAll(halves)) {
                guesses.add(new TypingSlip(halves, 2, "with a space"));
            }
        }
        Set<List<String>> seen = new HashSet<>();
        return guesses.stream()
                .sorted(Comparator.comparingDouble(TypingSlip::cost)
                        .thenComparing(slip -> String.join(" ", slip.meant), Words.BY_CODE_POINT))
                .filter(slip -> seen.add(slip.meant))
                .limit(MOST_GUESSES)
                .toList();
    }

    /** The marks round a word are either words of their own, or no part of the grammar. */
    private static List<TypingSlip> unpunctuated(String word, int start, int end, Set<String> vocabulary) {
        String core = word.substring(start, end);
        List<TypingSlip> cores =
                vocabulary.contains(core) ? List.of(new TypingSlip(List.of(core), 0, "")) : guesses(core, vocabulary);
        List<TypingSlip> guesses = new ArrayList<>();
        for (TypingSlip inner : cores) {
            guesses.add(new TypingSlip(inner.meant, inner.cost + 0.5, "without punctuation"));
            List<String> apart = Stream.of(marks(word.substring(0, start)), inner.meant, marks(word.substring(end)))
                    .flatMap(List::stream)
                    .toList();
            if (vocabulary.containsAll(apart)) {
                guesses.add(new TypingSlip(apart, inner.cost + 0.4, "with a space before or after punctuation"));
            }
        }
        return guesses;
    }

    private static List<String> marks(String text) {
        return text.chars().mapToObj(Character::toString).toList();
    }

    private static Optional<TypingSlip> respelling(String word, String known) {
        if (word.equals(known) || Math.abs(word.length() - known.length()) > 2) {
            return Optional.empty();
        }
        List<String> meant = List.of(known);
        if (word.equalsIgnoreCase(known)) {
            boolean lower = known.equals(known.toLowerCase(Locale.ROOT));
            return Optional.of(new TypingSlip(meant, 0.5, lower ? "in small letters" : "with other capitals"));
        }
        if (word.replace('’', '\'').equalsIgnoreCase(known.replace('’', '\''))) {
            return Optional.of(new TypingSlip(meant, 0.5, "with another apostrophe"));
        }
        String typed = plain(word);
        String letters = plain(known);
        if (typed.equals(letters)) {
            return Optional.of(new TypingSlip(meant, 0.7, "with other accents"));
        }
        double cost = mistyping(typed, letters);
        if (Double.isInfinite(cost) && !Spelling.near(word, meant).isEmpty() && typed.length() > 2) {
            cost = 5.5;
        }
        return Double.isInfinite(cost) ? Optional.empty() : Optional.of(new TypingSlip(meant, cost, ""));
    }

    private static String plain(String word) {
        return ACCENTS.matcher(Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
    }

    /**
     * Prices one slip of the fingers. Short words often differ in one letter, and forms of one word in their endings,
     * so such a difference more likely means that the lexicon lacks a word.
     */
    private static double mistyping(String typed, String meant) {
        int at = Arrays.mismatch(typed.toCharArray(), meant.toCharArray());
        String longer = typed.length() > meant.length() ? typed : meant;
        String shorter = typed.length() > meant.length() ? meant : typed;
        double brevity = longer.length() <= 2 ? 3 : longer.length() == 3 ? 1 : 0;
        boolean ending = at == longer.length() - 1;
        if (longer.length() == shorter.length() + 1 && longer.substring(at + 1).equals(shorter.substring(at))) {
            boolean doubled = at > 0 && longer.charAt(at) == longer.charAt(at - 1);
            return doubled ? 1.5 : brevity + (ending || at == 0 ? 3.5 : 2);
        }
        if (longer.length() != shorter.length() || longer.length() == 1) {
            return Double.POSITIVE_INFINITY;
        }
        if (typed.substring(at + 1).equals(meant.substring(at + 1))) {
            return brevity
                    + (areNeighbours(typed.charAt(at), meant.charAt(at)) ? 2.5 : at == 0 ? 5.5 : ending ? 4.5 : 3.5);
        }
        boolean swapped = typed.charAt(at) == meant.charAt(at + 1)
                && typed.charAt(at + 1) == meant.charAt(at)
                && typed.substring(at + 2).equals(meant.substring(at + 2));
        return swapped ? 1.5 : Double.POSITIVE_INFINITY;
    }

    private static boolean areNeighbours(char one, char other) {
        return KEYBOARD.stream().anyMatch(row -> row.contains("" + one + other) || row.contains("" + other + one));
    }
}
