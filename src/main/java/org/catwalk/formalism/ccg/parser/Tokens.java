package org.catwalk.formalism.ccg.parser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
}
