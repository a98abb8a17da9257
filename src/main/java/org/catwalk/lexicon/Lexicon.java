package org.catwalk.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.CategoryReader;
import org.catwalk.category.Notation;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.source.Edit;
import org.catwalk.source.Scanner;

/** All that a file says. */
public final class Lexicon {
    private final Names names;
    private final Header header;
    private final Notation notation;
    private final Category goal;
    private final List<Entry> entries;
    private final Set<String> pointwise;
    private final Map<String, String> choices;
    private final boolean hasTerms;
    private final Optional<Entry> firstNotLinear;
    private final Map<String, List<Entry>> byFirstWord = new HashMap<>();
    private final List<Entry> emptyWords = new ArrayList<>();
    private final Set<String> vocabulary = new HashSet<>();

    Lexicon(
            Names names,
            Notation notation,
            Category goal,
            List<Entry> entries,
            Set<String> pointwise,
            Map<String, String> choices,
            Header header) {
        this.header = header;
        this.choices = Map.copyOf(choices);
        this.names = names;
        this.notation = notation;
        this.goal = goal;
        this.entries = List.copyOf(entries);
        this.pointwise = Set.copyOf(pointwise);
        this.hasTerms = entries.stream().anyMatch(entry -> entry.term() != null);
        this.firstNotLinear =
                entries.stream().filter(entry -> !entry.linearity().isLinear()).findFirst();
        for (Entry entry : entries) {
            vocabulary.addAll(entry.words());
            if (entry.words().isEmpty()) {
                emptyWords.add(entry);
            } else {
                byFirstWord
                        .computeIfAbsent(entry.words().get(0), word -> new ArrayList<>(2))
                        .add(entry);
            }
        }
    }

    /** Others make their categories in an extension of this. */
    public Categories categories() {
        return names.categories();
    }

    public Notation notation() {
        return notation;
    }

    public Category goal() {
        return goal;
    }

    public List<Entry> entries() {
        return entries;
    }

    public Set<String> pointwise() {
        return pointwise;
    }

    public Set<String> vocabulary() {
        return Collections.unmodifiableSet(vocabulary);
    }

    /** Returns the edit that puts another value after one of its dialect's keywords, if the file has that statement. */
    public Optional<Edit> choosing(String keyword, String value) {
        return Optional.ofNullable(header.choices().get(keyword)).map(place -> new Edit(place, value));
    }

    /** Returns the value after one of its dialect's keywords. */
    public Optional<String> choice(String keyword) {
        return Optional.ofNullable(choices.get(keyword));
    }

    Dialect dialect() {
        return names.dialect();
    }

    Header header() {
        return header;
    }

    Names names() {
        return names;
    }

    /** Returns what proposes repairs. The predicate says under which settings there is more than application. */
    public Proposer proposer(Predicate<Settings> composes) {
        return new LexiconProposer(this, composes);
    }

    public boolean hasTerms() {
        return hasTerms;
    }

    public boolean hasEmptyWords() {
        return !emptyWords.isEmpty();
    }

    public Optional<Entry> firstNotLinear() {
        return firstNotLinear;
    }

    /** The entries that spell some words from this position on, empty ones first. */
    public List<Entry> entriesAt(List<String> words, int position) {
        List<Entry> found = new ArrayList<>(emptyWords);
        if (position < words.size()) {
            for (Entry entry : byFirstWord.getOrDefault(words.get(position), List.of())) {
                int end = position + entry.words().size();
                if (end <= words.size() && words.subList(position, end).equals(entry.words())) {
                    found.add(entry);
                }
            }
        }
        return found;
    }

    /** An entry's category, with its variables as they were written. */
    public String print(Entry entry) {
        return new CategoryPrinter(notation, variable -> entry.variableNames().get(variable.index()))
                .print(entry.category());
    }

    /** Reads a category that may use the file's abbreviations, or throws {@link SyntaxException}. */
    public Category readCategory(Scanner in, Categories extension) {
        Category category = new CategoryReader(in, extension, notation, names.copyInto(extension)).category();
        return extension.normalise(category);
    }

    /** An entry's meaning, if only that tells it from another of its word. */
    public String distinction(Entry entry) {
        boolean twin = entriesAt(entry.words(), 0).stream()
                .anyMatch(other -> !other.equals(entry)
                        && other.words().equals(entry.words())
                        && other.category() == entry.category());
        return twin ? TermPrinter.display(entry.meaning()) : "";
    }

    /** The entries for people, each with what its formalism calls it. */
    public List<LexicalEntry> describe(Function<Entry, String> classification) {
        return entries.stream()
                .map(entry ->
                        new LexicalEntry(entry.words(), print(entry), classification.apply(entry), entry.source()))
                .toList();
    }

    /** That of the settings, or else the file's. */
    public Category goal(Settings settings, Categories extension) {
        return settings.get(Option.GOAL)
                .map(text -> OptionException.reading("goal", text, in -> readCategory(in, extension)))
                .orElse(goal);
    }

    /** The same for two spellings of one category, or throws {@link OptionException}. */
    public String canonical(String category) {
        return CategoryPrinter.canonical(
                OptionException.reading(
                        "category",
                        category,
                        in -> readCategory(in, categories().extension())),
                notation);
    }
}
