package org.catwalk.formalism.ccg.lexicon;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.source.Scanner;

/** All that a {@code .ccg} file says. */
public final class Lexicon {
    private final Names names;
    private final List<Entry> entries;
    private final Map<String, List<Entry>> byWord;
    private final boolean hasTerms;

    Lexicon(Names names, List<Entry> entries) {
        this.names = names;
        this.entries = List.copyOf(entries);
        this.byWord = entries.stream().collect(Collectors.groupingBy(Entry::word));
        this.hasTerms = entries.stream().anyMatch(entry -> entry.term().isPresent());
    }

    /** The first is the goal. */
    public List<Category> primitives() {
        return names.primitives().stream()
                .<Category>map(Category.Primitive::new)
                .toList();
    }

    public List<Entry> entries() {
        return entries;
    }

    public List<Entry> entriesOf(String word) {
        return byWord.getOrDefault(word, List.of());
    }

    public Set<String> vocabulary() {
        return Collections.unmodifiableSet(byWord.keySet());
    }

    public boolean hasTerms() {
        return hasTerms;
    }

    /** Reads a category that may use the file's families, or throws {@link SyntaxException}. */
    public Category readCategory(Scanner in) {
        return new CategoryReader(in, names, warning -> {}).category();
    }

    /** An entry's meaning, if only that tells it from another of its word. */
    public String distinction(Entry entry) {
        long alike = entriesOf(entry.word()).stream()
                .filter(other -> other.category().equals(entry.category()))
                .count();
        return alike > 1 ? TermPrinter.display(entry.meaning()) : "";
    }
}
