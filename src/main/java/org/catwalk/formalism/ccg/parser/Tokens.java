package org.catwalk.formalism.ccg.parser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Lexicon;

/** The words of a sentence, each with the entries that it may use. */
public record Tokens(List<String> words, List<List<Entry>> entries) {
    public static Tokens of(Lexicon lexicon, List<String> words) {
        Map<String, List<Entry>> found = new HashMap<>();
        return new Tokens(
                words,
                words.stream()
                        .map(word -> found.computeIfAbsent(word, lexicon::entriesOf))
                        .toList());
    }

    int size() {
        return words.size();
    }

    /** Lists the entries by which a token is punctuation. */
    Stream<Entry> marks(int position) {
        return entries.get(position).stream().filter(entry -> entry.category().isPunctuation());
    }

    /** Returns the first of those that have the highest weight. */
    Optional<Entry> bestMark(int position) {
        return marks(position).reduce((first, other) -> other.weight() > first.weight() ? other : first);
    }
}
