package org.catwalk.analysis.advice;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.catwalk.grammar.Reading;

/**
 * Tells which of a sentence's old readings a reading of the edited grammar is. An edit may change the categories or the
 * numbers of the entries that a reading names, so it is taken to be the old one that it resembles most.
 */
final class Likeness {
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}]+|\\S");
    private static final int MOST_TOKENS = 1500;

    private Likeness() {}

    /** Tells whether the reading is nearer to one of the wanted ones than to the unwanted one. */
    static boolean isWanted(Reading reading, Reading unwanted, List<Reading> wanted) {
        List<String> tokens = tokens(reading);
        int toUnwanted = distance(tokens, tokens(unwanted));
        return wanted.stream().anyMatch(other -> distance(tokens, tokens(other)) < toUnwanted);
    }

    private static List<String> tokens(Reading reading) {
        return TOKEN.matcher(reading.fields().values().toString())
                .results()
                .map(MatchResult::group)
                .limit(MOST_TOKENS)
                .toList();
    }

    /** Counts the tokens that lie outside a longest common subsequence. */
    private static int distance(List<String> one, List<String> other) {
        int[] last = new int[other.size() + 1];
        for (String token : one) {
            int[] row = new int[last.length];
            for (int j = 1; j < row.length; j++) {
                row[j] = token.equals(other.get(j - 1)) ? last[j - 1] + 1 : Math.max(last[j], row[j - 1]);
            }
            last = row;
        }
        return one.size() + other.size() - 2 * last[other.size()];
    }
}
