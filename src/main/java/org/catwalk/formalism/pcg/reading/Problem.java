package org.catwalk.formalism.pcg.reading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Supertagging;
import org.catwalk.lexicon.Entry;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.limit.Budget;

/** A sentence to parse, with the lexicon and the goal. Whatever categories its parse needs are made in its own store. */
public final class Problem {
    private final Lexicon lexicon;
    private final Categories categories;
    private final Category goal;
    private final List<String> words;
    private final boolean bestFirst;
    private final List<Entry> tagged = new ArrayList<>();
    private final List<List<Entry>> entries = new ArrayList<>();

    /** At each position that has tags, these take the place of the word's entries. */
    public Problem(
            Lexicon lexicon,
            Categories categories,
            Category goal,
            List<String> words,
            Map<Integer, List<Supertagging.Supertag>> tags,
            boolean bestFirst) {
        this.lexicon = lexicon;
        this.categories = categories;
        this.goal = goal;
        this.words = words;
        this.bestFirst = bestFirst;
        for (int i = 0; i <= words.size(); i++) {
            int from = i;
            List<Entry> here = new ArrayList<>(lexicon.entriesAt(words, i));
            if (!tags.isEmpty()) {
                here.removeIf(entry ->
                        IntStream.range(from, from + entry.words().size()).anyMatch(tags::containsKey));
                here.addAll(entriesOf(tags.getOrDefault(i, List.of()), i));
            }
            entries.add(here);
        }
    }

    /** Of two tags with one category the better counts. */
    private Collection<Entry> entriesOf(List<Supertagging.Supertag> tags, int position) {
        Map<Category, Entry> best = new LinkedHashMap<>();
        for (int i = 0; i < tags.size(); i++) {
            Entry entry = lexicon.tagged(
                    words.get(position), tags.get(i), lexicon.entries().size() + tagged.size(), i + 1, categories);
            tagged.add(entry);
            best.merge(entry.category(), entry, (first, second) -> second.weight() > first.weight() ? second : first);
        }
        return best.values();
    }

    public Lexicon lexicon() {
        return lexicon;
    }

    public Categories categories() {
        return categories;
    }

    public Category goal() {
        return goal;
    }

    public List<String> words() {
        return words;
    }

    /** Lists the entries that spell some words from this position on, empty ones first. */
    public List<Entry> entriesAt(int position) {
        return entries.get(position);
    }

    public Entry entry(int index) {
        int own = lexicon.entries().size();
        return index < own ? lexicon.entries().get(index) : tagged.get(index - own);
    }

    public boolean hasLinearTags() {
        return tagged.stream().allMatch(entry -> entry.linearity().isLinear());
    }

    boolean isScored() {
        return bestFirst || lexicon.hasWeights() || !tagged.isEmpty();
    }

    /** Turns the forest of a finished sweep into readings, in the order that was asked for. */
    public <I> Derivations<Reading> readings(Forest<I> forest, Function<Derivation<I>, Tree> replay, Budget budget) {
        return (bestFirst ? forest.bestFirst() : forest)
                .derivations(budget)
                .map(derivation -> new TreeReading(this, replay.apply(derivation)));
    }

    /** After a limit, gives one reading by trusted rules. That is none if the best were asked for, as its place is not certain. */
    public <I> Derivations<Reading> salvage(
            Forest<I> forest, Predicate<Rule> trusted, Function<Derivation<I>, Tree> replay, Budget budget) {
        return bestFirst
                ? Derivations.none(new Count.Unknown(0))
                : forest.witness(trusted, budget).map(derivation -> new TreeReading(this, replay.apply(derivation)));
    }

    /** Whether neither the goal nor any entry of these words has a variable. */
    public boolean isPlain() {
        return goal.isPlain()
                && entries.stream()
                        .flatMap(List::stream)
                        .allMatch(entry -> entry.category().isPlain());
    }
}
