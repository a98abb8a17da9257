package org.catwalk.text;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Splitting sentences into words, and putting words and numbers into messages. */
public final class Words {
    /** How the empty word and the empty sentence are written. */
    public static final String EMPTY = "ε";

    public static final Comparator<String> BY_CODE_POINT = (a, b) -> {
        int i = 0;
        while (i < a.length() && i < b.length() && a.charAt(i) == b.charAt(i)) {
            i++;
        }
        return i < a.length() && i < b.length() ? a.codePointAt(i) - b.codePointAt(i) : a.length() - b.length();
    };

    private static final int LONGEST_EXCERPT = 7;

    /** A text with nothing from here on is in NFC already. */
    private static final char FIRST_COMBINING_MARK = 0x300;

    private Words() {}

    /** White space, with no-break spaces and the invisible characters that come along with pasted text. */
    public static boolean isSpace(int c) {
        return (c <= ' ' || c > '~')
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B);
    }

    /** Tells whether the character is of Unicode's class P. */
    public static boolean isPunctuation(int c) {
        return switch (Character.getType(c)) {
            case Character.CONNECTOR_PUNCTUATION,
                    Character.DASH_PUNCTUATION,
                    Character.START_PUNCTUATION,
                    Character.END_PUNCTUATION,
                    Character.INITIAL_QUOTE_PUNCTUATION,
                    Character.FINAL_QUOTE_PUNCTUATION,
                    Character.OTHER_PUNCTUATION -> true;
            default -> false;
        };
    }

    public static String compose(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMBINING_MARK) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** The words between white space, in NFC. */
    public static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || isSpace(text.charAt(i))) {
                if (i > start) {
                    words.add(compose(text.substring(start, i)));
                }
                start = i + 1;
            }
        }
        return List.copyOf(words);
    }

    /** Like {@link #split}, where a lone {@code ε} is the empty sentence. */
    public static List<String> ofSentence(String text) {
        List<String> words = split(text);
        return words.equals(List.of(EMPTY)) ? List.of() : words;
    }

    public static String join(List<String> words) {
        return words.isEmpty() ? EMPTY : String.join(" ", words);
    }

    /** The words, with the middle of a long phrase left out. */
    public static String excerpt(List<String> words) {
        int n = words.size();
        return n <= LONGEST_EXCERPT ? join(words) : join(words.subList(0, 3)) + " … " + join(words.subList(n - 2, n));
    }

    /** In quotation marks, with the escapes that grammars and suites read. */
    public static String quote(String word) {
        return '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** "1 item", "1,200 items". */
    public static String count(long n, String one, String many) {
        return grouped(BigInteger.valueOf(n)) + " " + (n == 1 ? one : many);
    }

    public static String count(long n, String noun) {
        return count(n, noun, noun + "s");
    }

    /** The digits in groups of three. */
    public static String grouped(BigInteger n) {
        StringBuilder digits = new StringBuilder(n.toString());
        for (int i = digits.length() - 3; i > 0; i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }

    /** "a", "a or b", "a, b or c". */
    public static String series(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    public static String capitalised(String text) {
        boolean latin = !text.isEmpty() && text.charAt(0) >= 'a' && text.charAt(0) <= 'z';
        return latin ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    /** With "…" in place of whatever lies past this many characters. */
    public static String cut(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest)) + "…";
    }

    /** Broken at spaces into lines of about this many characters. */
    public static List<String> wrapped(String text, int width) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(' ', width); end >= 0; end = text.indexOf(' ', start + width)) {
            lines.add(text.substring(start, end));
            start = end + 1;
        }
        lines.add(text.substring(start));
        return lines;
    }

    public static String superscript(int n) {
        return Integer.toString(n)
                .chars()
                .mapToObj(digit -> String.valueOf("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')))
                .collect(Collectors.joining());
    }

    public static String subscript(int n) {
        StringBuilder digits = new StringBuilder();
        Integer.toString(n).chars().forEach(digit -> digits.append((char) ('₀' + digit - '0')));
        return digits.toString();
    }
}
