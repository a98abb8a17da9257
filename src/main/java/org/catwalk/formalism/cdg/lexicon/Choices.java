package org.catwalk.formalism.cdg.lexicon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.limit.Budget;
import org.catwalk.source.Span;

/**
 * The classes from which one word of a sentence may take its category.
 *
 * @param own those of the word itself, or else of its {@code unknown} pattern
 * @param added those of its {@code any} pattern
 */
public record Choices(String word, List<Membership> own, List<Membership> added) {
    /** Makes choices that no file has, such as a tagger's. */
    public static Choices of(String word, List<Offer> offers) {
        WordClass only = new WordClass(word);
        offers.forEach(only::add);
        return new Choices(word, List.of(new Membership(only, 0, new Span(0, 0))), List.of());
    }

    public List<Membership> memberships() {
        return added.isEmpty()
                ? own
                : Stream.concat(own.stream(), added.stream()).toList();
    }

    /** Counts its entries, or somewhat more if some category comes twice. */
    public int size() {
        return memberships().stream()
                .mapToInt(member -> member.of().offers().size())
                .sum();
    }

    public long bestWeight() {
        return added.isEmpty()
                ? own.stream()
                        .mapToLong(member -> member.weight() + member.of().bestWeight())
                        .max()
                        .orElse(0)
                : entries().stream().mapToLong(Entry::weight).max().orElse(0);
    }

    /** Lists its entries in file order, those of an {@code any} pattern last. Of two with one category the better stays. */
    public List<Entry> entries() {
        return entries(member -> member.of().offers());
    }

    /** The same, where only some of each class's categories are wanted. */
    public List<Entry> entries(Function<Membership, List<Offer>> wanted) {
        List<Entry> entries = distinct(own, wanted);
        if (!added.isEmpty()) {
            Set<DependencyCategory> had = own.stream()
                    .flatMap(member -> member.of().offers().stream())
                    .map(offer -> offer.normal().mapSlots(Slot::bare))
                    .collect(Collectors.toSet());
            distinct(added, wanted).stream()
                    .filter(entry -> !had.contains(entry.normal().mapSlots(Slot::bare)))
                    .forEach(entries::add);
        }
        return entries;
    }

    private List<Entry> distinct(List<Membership> memberships, Function<Membership, List<Offer>> wanted) {
        List<Entry> all = new ArrayList<>();
        memberships.forEach(member -> wanted.apply(member).forEach(offer -> all.add(new Entry(word, offer, member))));
        if (all.size() < 2) {
            return all;
        }
        all.sort(Comparator.comparingInt(entry -> entry.offer().order()));
        Map<DependencyCategory, Entry> best = new LinkedHashMap<>();
        all.forEach(entry -> best.merge(entry.normal(), entry, Entry::better));
        return new ArrayList<>(best.values());
    }

    /** Lists the entries of each word of a sentence. */
    public static List<List<Entry>> entries(List<Choices> words, Budget budget) {
        Map<Choices, List<Entry>> known = new HashMap<>();
        return words.stream()
                .map(word -> known.computeIfAbsent(word, unseen -> {
                    budget.tick();
                    return word.entries();
                }))
                .toList();
    }
}
