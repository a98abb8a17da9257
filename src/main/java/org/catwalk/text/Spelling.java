package org.catwalk.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the known words that an unknown one may have been meant for. */
public final class Spelling {
    private static final int MOST = 3;
    private static final Pattern MARKS_AND_OUTER_PUNCTUATION = Pattern.compile("\\p{M}|^\\p{P}+|\\p{P}+$");

    private Spelling() {}

    /** The nearest candidates, best first. Case, accents and outer punctuation count for less than a typo. */
    public static List<String> near(String word, Collection<String> candidates) {
        String bare = bare(word);
        int allowed = bare.length() < 3 ? 0 : bare.length() < 7 ? 1 : 2;
        List<String> nearest = new ArrayList<>();
        for (String candidate : candidates) {
            int distance = distance(bare, bare(candidate), allowed);
            if (distance < allowed) {
                allowed = distance;
                nearest.clear();
            }
            if (distance <= allowed) {
                nearest.add(candidate);
            }
        }
        return nearest.stream().sorted().limit(MOST).toList();
    }

    /** Returns "; did you mean 'np'?" or nothing, for a message that has no place in a file. */
    public static String hint(String word, Collection<String> candidates) {
        return question(near(word, candidates));
    }

    public static String question(List<String> near) {
        return near.isEmpty()
                ? ""
                : "; did you mean "
                        + Words.series(near.stream().map(w -> "'" + w + "'").toList(), "or") + "?";
    }

    private static String bare(String word) {
        String decomposed = Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        String bare = MARKS_AND_OUTER_PUNCTUATION.matcher(decomposed).replaceAll("");
        return bare.isEmpty() ? word : bare;
    }

    /** Edits, counting a swap of neighbours as one. Any number above the limit stands for "too far". */
    private static int distance(String a, String b, int limit) {
        if (Math.abs(a.length() - b.length()) > limit) {
            return limit + 1;
        }
        int[] beforeLast = new int[0];
        int[] last = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replaced, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
                }
            }
            beforeLast = last;
            last = row;
        }
        return last[b.length()];
    }
}
