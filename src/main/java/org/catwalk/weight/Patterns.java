package org.catwalk.weight;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The patterns of one file, each with what the file gives it.
 *
 * @param <E> an entry, or the membership of a class
 */
public final class Patterns<E> {
    private final Map<WordPattern, List<E>> entries;
    private final int longestEnding;

    /** Each pattern's entries are in file order. */
    public Patterns(Map<WordPattern, List<E>> entries) {
        this.entries = Map.copyOf(entries);
        this.longestEnding = entries.keySet().stream()
                .mapToInt(pattern -> pattern.ending().length())
                .max()
                .orElse(0);
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Returns the one pattern with this keyword that serves the token: the longest ending wins, and then a shape. */
    public Optional<WordPattern> chosen(WordPattern.Keyword keyword, String token) {
        if (isEmpty()) {
            return Optional.empty();
        }
        Shape shape = Shape.of(token);
        for (int length = Math.min(longestEnding, token.length()); length >= 0; length--) {
            String ending = token.substring(token.length() - length);
            for (WordPattern pattern :
                    List.of(new WordPattern(keyword, shape, ending), new WordPattern(keyword, null, ending))) {
                if (entries.containsKey(pattern)) {
                    return Optional.of(pattern);
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Lists all the entries of a token. First come its own or, if it has none, those of its {@code unknown} pattern.
     * Then come those of its {@code any} pattern, except for a category or class that it has already.
     *
     * @param category what is equal for two entries that give the same category or class
     */
    public List<E> entriesOf(String token, List<E> own, Function<E, ?> category) {
        List<E> first = own.isEmpty() ? given(WordPattern.Keyword.UNKNOWN, token) : own;
        List<E> more = given(WordPattern.Keyword.ANY, token);
        if (more.isEmpty()) {
            return first;
        }
        Set<Object> had = first.stream().map(category).collect(Collectors.toSet());
        return Stream.concat(first.stream(), more.stream().filter(entry -> !had.contains(category.apply(entry))))
                .toList();
    }

    /** Lists the entries of the one pattern with this keyword that serves the token. */
    public List<E> given(WordPattern.Keyword keyword, String token) {
        return chosen(keyword, token).map(entries::get).orElse(List.of());
    }
}
