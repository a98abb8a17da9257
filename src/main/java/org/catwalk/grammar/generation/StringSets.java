package org.catwalk.grammar.generation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catwalk.limit.Budget;
import org.catwalk.text.Words;

/** Makes sets of strings, each one once, so that equal sets are identical. */
public final class StringSets {
    private record Concatenation(StringSet first, StringSet second) {}

    private final Budget budget;
    private final Map<SortedMap<String, StringSet>, StringSet> made = new HashMap<>();
    private final Map<Concatenation, StringSet> concatenations = new HashMap<>();
    private final Map<Set<StringSet>, StringSet> unions = new HashMap<>();

    public StringSets(Budget budget) {
        this.budget = budget;
    }

    public StringSet of(List<String> words) {
        StringSet rest = StringSet.EMPTY_STRING;
        for (int i = words.size() - 1; i >= 0; i--) {
            SortedMap<String, StringSet> rests = new TreeMap<>(Words.BY_CODE_POINT);
            rests.put(words.get(i), rest);
            rest = intern(rests);
        }
        return rest;
    }

    public StringSet concat(StringSet first, StringSet second) {
        if (first == StringSet.NONE || second == StringSet.EMPTY_STRING) {
            return first;
        }
        if (second == StringSet.NONE || first == StringSet.EMPTY_STRING) {
            return second;
        }
        Concatenation key = new Concatenation(first, second);
        StringSet both = concatenations.get(key);
        if (both == null) {
            SortedMap<String, StringSet> rests = new TreeMap<>(first.rests);
            rests.replaceAll((word, rest) -> concat(rest, second));
            both = intern(rests);
            concatenations.put(key, both);
        }
        return both;
    }

    /** They must all have one length. */
    public StringSet union(Collection<StringSet> sets) {
        Set<StringSet> distinct = new HashSet<>(sets);
        distinct.remove(StringSet.NONE);
        if (distinct.size() < 2) {
            return distinct.stream().findAny().orElse(StringSet.NONE);
        }
        StringSet all = unions.get(distinct);
        if (all == null) {
            Map<String, List<StringSet>> byWord = new HashMap<>();
            distinct.forEach(set -> set.rests.forEach((word, rest) ->
                    byWord.computeIfAbsent(word, unseen -> new ArrayList<>()).add(rest)));
            SortedMap<String, StringSet> rests = new TreeMap<>(Words.BY_CODE_POINT);
            byWord.forEach((word, alternatives) -> rests.put(word, union(alternatives)));
            all = intern(rests);
            unions.put(distinct, all);
        }
        return all;
    }

    /** Gathers strings by key. */
    public <K> Table<K> table() {
        return new Table<>();
    }

    /** Strings by key, as they come. */
    public final class Table<K> {
        private final Map<K, List<StringSet>> rows = new LinkedHashMap<>();

        public void add(K key, StringSet strings) {
            rows.computeIfAbsent(key, unseen -> new ArrayList<>(2)).add(strings);
        }

        public Map<K, StringSet> united() {
            Map<K, StringSet> united = new LinkedHashMap<>();
            rows.forEach((key, sets) -> united.put(key, union(sets)));
            return united;
        }
    }

    private StringSet intern(SortedMap<String, StringSet> rests) {
        budget.tick();
        budget.requireRoomFor(made.size());
        return made.computeIfAbsent(rests, StringSet::new);
    }
}
