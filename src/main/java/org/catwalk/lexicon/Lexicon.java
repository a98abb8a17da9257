package org.catwalk.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.CategoryReader;
import org.catwalk.category.Notation;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.capability.Supertagging;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.source.Edit;
import org.catwalk.source.Scanner;
import org.catwalk.weight.Patterns;
import org.catwalk.weight.WordPattern;

/** All that a file says. */
public final class Lexicon {
    private final Names names;
    private final Header header;
    private final Notation notation;
    private final Category goal;
    private final List<Entry> entries;
    private final Logic logic;
    private final boolean weighted;
    private final Patterns<Entry> patterns;
    private final Map<String, String> choices;
    private final int mostWords;
    private final boolean hasTerms;
    private final boolean hasVariables;
    private final Optional<Entry> firstNotLinear;
    private final Map<String, List<Entry>> byFirstWord = new HashMap<>();
    private final List<Entry> emptyWords = new ArrayList<>();
    private final Set<String> vocabulary = new HashSet<>();

    Lexicon(
            Names names,
            Notation notation,
            Category goal,
            EntryReader read,
            Logic logic,
            Map<String, String> choices,
            Header header) {
        this.header = header;
        this.choices = Map.copyOf(choices);
        this.names = names;
        this.notation = notation;
        this.goal = goal;
        this.entries = List.copyOf(read.entries());
        this.mostWords =
                entries.stream().mapToInt(entry -> entry.words().size()).max().orElse(0);
        this.weighted = read.sawWeight();
        this.logic = logic;
        this.hasVariables = entries.stream().anyMatch(entry -> entry.category().variables() > 0);
        this.hasTerms = logic.typed() || entries.stream().anyMatch(entry -> entry.term() != null);
        this.firstNotLinear =
                entries.stream().filter(entry -> !entry.linearity().isLinear()).findFirst();
        Map<WordPattern, List<Entry>> byPattern = new HashMap<>();
        for (Entry entry : entries) {
            Optional<WordPattern> pattern = entry.written().pattern();
            if (pattern.isPresent()) {
                byPattern
                        .computeIfAbsent(pattern.get(), unseen -> new ArrayList<>())
                        .add(entry);
            } else if (entry.words().isEmpty()) {
                emptyWords.add(entry);
            } else {
                vocabulary.addAll(entry.words());
                byFirstWord
                        .computeIfAbsent(entry.words().get(0), word -> new ArrayList<>(2))
                        .add(entry);
            }
        }
        this.patterns = new Patterns<>(byPattern);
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

    /** Lists all entries by their index, patterns included. */
    public List<Entry> entries() {
        return entries;
    }

    public Logic logic() {
        return logic;
    }

    public boolean hasWeights() {
        return weighted;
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

    public boolean hasVariables() {
        return hasVariables;
    }

    public boolean hasEmptyWords() {
        return !emptyWords.isEmpty();
    }

    public Optional<Entry> firstNotLinear() {
        return firstNotLinear;
    }

    /** Lists the entries that spell some words from this position on, empty ones first. */
    public List<Entry> entriesAt(List<String> words, int position) {
        List<Entry> found = new ArrayList<>(emptyWords);
        if (position < words.size()) {
            spelling(words, position).forEach(found::add);
            found.addAll(guessed(words.get(position)));
        }
        return found;
    }

    /** Whether some entry that is no pattern spells the word at this position, alone or with its neighbours. */
    public boolean spells(List<String> words, int position) {
        return IntStream.rangeClosed(Math.max(0, position + 1 - mostWords), position)
                .anyMatch(from -> spelling(words, from)
                        .anyMatch(entry -> from + entry.words().size() > position));
    }

    private Stream<Entry> spelling(List<String> words, int from) {
        return byFirstWord.getOrDefault(words.get(from), List.of()).stream()
                .filter(entry -> from + entry.words().size() <= words.size()
                        && words.subList(from, from + entry.words().size()).equals(entry.words()));
    }

    /** Lists the entries that patterns give to a token, numbered after its own. */
    public List<Entry> guessed(String token) {
        if (patterns.isEmpty()) {
            return List.of();
        }
        List<Entry> own = byFirstWord.getOrDefault(token, List.of()).stream()
                .filter(entry -> entry.words().size() == 1)
                .toList();
        List<Entry> all = patterns.entriesOf(token, own, Entry::category);
        return IntStream.range(own.size(), all.size())
                .mapToObj(i -> all.get(i).givenTo(token, i + 1))
                .toList();
    }

    /** Makes an entry of a tagger's category, or throws {@link OptionException}. Its index must be past the file's. */
    public Entry tagged(String token, Supertagging.Supertag tag, int index, int number, Categories extension) {
        Category category = OptionException.reading("tag", tag.tag(), in -> readCategory(in, extension));
        List<String> variableNames = IntStream.range(0, category.variableBound())
                .mapToObj(CategoryPrinter::letter)
                .toList();
        return new Entry(index, List.of(token), number, category, variableNames, tag.score(), null, Entry.Written.NONE);
    }

    /** Prints an entry's category, with its variables as they were written. */
    public String print(Entry entry) {
        return new CategoryPrinter(notation, variable -> entry.variableNames().get(variable.index()))
                .print(entry.category());
    }

    /** Reads a category that may use the file's abbreviations, or throws {@link SyntaxException}. */
    public Category readCategory(Scanner in, Categories extension) {
        Category category = new CategoryReader(in, extension, notation, names.copyInto(extension)).category();
        return extension.normalise(category);
    }

    /** Prints an entry's meaning, if only that tells it from another of its word. */
    public String distinction(Entry entry) {
        boolean twin = entriesAt(entry.words(), 0).stream()
                .anyMatch(other -> !other.equals(entry)
                        && other.words().equals(entry.words())
                        && other.category() == entry.category());
        return twin ? TermPrinter.display(entry.meaning(), logic.signs()) : "";
    }

    /** Lists the entries for people, each with what its formalism calls it. */
    public List<LexicalEntry> describe(Function<Entry, String> classification) {
        return entries.stream()
                .map(entry -> new LexicalEntry(
                        entry.words(),
                        print(entry),
                        classification.apply(entry),
                        entry.source(),
                        weighted ? OptionalLong.of(entry.weight()) : OptionalLong.empty()))
                .toList();
    }

    /** Returns the goal of the settings, or else the file's. */
    public Category goal(Settings settings, Categories extension) {
        return settings.get(Option.GOAL)
                .map(text -> OptionException.reading("goal", text, in -> readCategory(in, extension)))
                .orElse(goal);
    }

    /** Returns a text that is the same for two spellings of one category, or throws {@link OptionException}. */
    public String canonical(String category) {
        return CategoryPrinter.canonical(
                OptionException.reading(
                        "category",
                        category,
                        in -> readCategory(in, categories().extension())),
                notation);
    }
}
