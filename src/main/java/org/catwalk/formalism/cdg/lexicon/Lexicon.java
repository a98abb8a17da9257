package org.catwalk.formalism.cdg.lexicon;

import java.util.List;
import java.util.Map;
import org.catwalk.grammar.Hint;

/** All that a {@code .cdg} file says. Each word's entries are in file order. */
public record Lexicon(String goal, List<Entry> entries, Map<String, List<Entry>> byWord, List<Hint> hints) {
    public List<List<Entry>> candidates(List<String> words) {
        return words.stream().map(word -> byWord.getOrDefault(word, List.of())).toList();
    }
}
