package org.catwalk.parsing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.catwalk.text.Words;

/** Splits a sentence as people write it into the words of a lexicon: “Doesn't he?” gives “does n't he ?”. */
final class Tokenizer {
    private final Set<String> vocabulary;
    private final int longest;

    Tokenizer(Set<String> vocabulary) {
        this.vocabulary = vocabulary;
        this.longest = vocabulary.stream().mapToInt(String::length).max().orElse(0);
    }

    List<String> tokens(List<String> pieces) {
        List<String> tokens = new ArrayList<>();
        Deque<String> rest = new ArrayDeque<>(pieces);
        while (!rest.isEmpty()) {
            String piece = rest.pop();
            Optional<String> known = known(piece);
            int cut = known.isPresent() ? 0 : cut(piece);
            if (cut == 0) {
                tokens.add(known.orElse(piece));
            } else {
                rest.push(piece.substring(cut));
                rest.push(piece.substring(0, cut));
            }
        }
        return tokens;
    }

    private Optional<String> known(String piece) {
        return piece.length() > longest
                ? Optional.empty()
                : Stream.of(piece, piece.toLowerCase(Locale.ROOT))
                        .filter(vocabulary::contains)
                        .findFirst();
    }

    /** Returns where to split a piece that is not known, or 0 if it stays whole. */
    private int cut(String piece) {
        int second = piece.offsetByCodePoints(0, 1);
        if (second == piece.length()) {
            return 0;
        }
        if (Words.isPunctuation(piece.codePointAt(0))) {
            return second;
        }
        if (Words.isPunctuation(piece.codePointBefore(piece.length()))) {
            return piece.offsetByCodePoints(piece.length(), -1);
        }
        int apostrophe = Math.max(piece.lastIndexOf('\''), piece.lastIndexOf('’'));
        for (int start = Math.max(second, piece.length() - longest); start <= apostrophe; start++) {
            if (known(piece.substring(start)).isPresent()) {
                return start;
            }
        }
        return 0;
    }
}
