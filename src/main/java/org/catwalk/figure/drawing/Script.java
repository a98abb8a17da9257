package org.catwalk.figure.drawing;

import java.text.Bidi;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catwalk.text.Words;

/**
 * Keeps words of right-to-left scripts, such as Arabic and Hebrew, from changing the order of what stands round them.
 * Left alone, Unicode's bidirectional algorithm would show {@code f(a, b)} with two such arguments as {@code f(b, a)}.
 */
public final class Script {
    private static final String LEFT_TO_RIGHT_MARK = "\u200E";
    private static final String BRACKETS = "()[]{}«»";
    private static final Pattern EDGES = Pattern.compile("([\\p{Punct}«»،]*)(.*?)([\\p{Punct}«»،]*)", Pattern.DOTALL);
    private static final Pattern WORD_OR_QUOTATION = Pattern.compile("(?<=“)[^”]*(?=”)|[\\p{L}\\p{M}\\p{N}\\p{Cf}_]+");

    private Script() {}

    /** Tells whether most of the words that have a direction run from right to left. */
    public static boolean isRightToLeft(List<String> words) {
        return words.stream().mapToInt(Script::direction).sum() < 0;
    }

    public static boolean hasRightToLeft(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }

    /**
     * Fences a phrase of the sentence, so that it reads in its own direction. Marks do that here, as JavaFX and many
     * fonts show the newer isolates as boxes.
     */
    public static String phrase(String text) {
        if (!hasRightToLeft(text)) {
            return text;
        }
        // JavaFX shows a right-to-left mark as a box too, so the punctuation at the ends changes sides here.
        Matcher edges = EDGES.matcher(text);
        String fenced = isRightToLeft(Words.split(text)) && edges.matches()
                ? mirrored(edges.group(3)) + edges.group(2) + mirrored(edges.group(1))
                : text;
        return LEFT_TO_RIGHT_MARK + fenced + LEFT_TO_RIGHT_MARK;
    }

    private static String mirrored(String punctuation) {
        StringBuilder signs = new StringBuilder(punctuation).reverse();
        for (int i = 0; i < signs.length(); i++) {
            int bracket = BRACKETS.indexOf(signs.charAt(i));
            if (bracket >= 0) {
                signs.setCharAt(i, BRACKETS.charAt(bracket ^ 1));
            }
        }
        return signs.toString();
    }

    /** Fences each word and each quotation in a formula or an English sentence, which reads from left to right. */
    public static String isolated(String text) {
        return hasRightToLeft(text)
                ? LEFT_TO_RIGHT_MARK
                        + WORD_OR_QUOTATION
                                .matcher(text)
                                .replaceAll(word -> Matcher.quoteReplacement(phrase(word.group())))
                : text;
    }

    /** Returns 1, −1 or 0, by the word's first letter that has a direction. */
    private static int direction(String word) {
        return word.codePoints()
                .map(c -> switch (Character.getDirectionality(c)) {
                    case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> 1;
                    case Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC -> -1;
                    default -> 0;
                })
                .filter(sign -> sign != 0)
                .findFirst()
                .orElse(0);
    }
}
