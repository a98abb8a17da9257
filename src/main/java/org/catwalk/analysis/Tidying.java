package org.catwalk.analysis;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes out of a sentence the slips of punctuation and letter case that make its words unknown. */
final class Tidying {
    private static final int MOST = 64;
    private static final Pattern PIECE = Pattern.compile("\\p{P}|\\P{P}+");
    private static final Pattern OUTER = Pattern.compile("(?s)(\\p{P}*)(.*?)(\\p{P}*)");

    private final Set<String> vocabulary;

    private Tidying(Set<String> vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Returns the ways to write the sentence with known words alone. There is none if some word is really unknown. */
    static List<List<String>> of(List<String> words, Set<String> vocabulary) {
        Tidying tidying = new Tidying(vocabulary);
        return product(words.stream().map(tidying::ways).toList());
    }

    private List<List<String>> ways(String word) {
        Matcher parts = OUTER.matcher(word);
        if (vocabulary.contains(word) || !parts.matches()) {
            return List.of(List.of(word));
        }
        String core = parts.group(2);
        return Stream.concat(
                        inAnyCase(word).stream(),
                        product(List.of(
                                        marks(parts.group(1)),
                                        core.isEmpty() ? List.of(List.of()) : inAnyCase(core),
                                        marks(parts.group(3))))
                                .stream())
                .distinct()
                .toList();
    }

    /** Punctuation is left out, or stands apart if the lexicon has it. */
    private List<List<String>> marks(String punctuation) {
        List<String> known = PIECE.matcher(punctuation)
                .results()
                .map(mark -> mark.group())
                .filter(vocabulary::contains)
                .toList();
        return known.isEmpty() ? List.of(List.of()) : List.of(List.of(), known);
    }

    private List<List<String>> inAnyCase(String word) {
        return vocabulary.stream()
                .filter(word::equalsIgnoreCase)
                .sorted()
                .map(List::of)
                .toList();
    }

    private static List<List<String>> product(List<List<List<String>>> choices) {
        List<List<String>> all = List.of(List.of());
        for (List<List<String>> ways : choices) {
            all = all.stream()
                    .flatMap(start -> ways.stream()
                            .map(way ->
                                    Stream.concat(start.stream(), way.stream()).toList()))
                    .limit(MOST)
                    .toList();
        }
        return all;
    }
}
