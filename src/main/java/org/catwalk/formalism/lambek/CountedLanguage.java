package org.catwalk.formalism.lambek;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.formalism.lambek.sequent.Balances;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.generation.StringSet;
import org.catwalk.grammar.generation.StringSets;
import org.catwalk.lexicon.Entry;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.limit.Budget;

/** The strings that pass the count check under some choice of entries. Each has still to be parsed. */
final class CountedLanguage implements Language {
    private record Head(List<Long> counts, int length) {}

    private final Budget budget;
    private final StringSets sets;
    private final List<Long> wanted;
    private final Map<Head, StringSet> heads;
    private final List<Map<List<Long>, StringSet>> layers = new ArrayList<>();

    CountedLanguage(Lexicon lexicon, Category goal, Budget budget) {
        Balances balances = new Balances(
                Stream.concat(Stream.of(goal), lexicon.entries().stream().map(Entry::category)));
        Function<Category, List<Long>> counts =
                category -> Arrays.stream(balances.of(category)).boxed().toList();
        this.budget = budget;
        this.sets = new StringSets(budget);
        this.wanted = counts.apply(goal);
        StringSets.Table<Head> entries = sets.table();
        lexicon.entries()
                .forEach(entry -> entries.add(
                        new Head(counts.apply(entry.category()), entry.words().size()), sets.of(entry.words())));
        this.heads = entries.united();
    }

    @Override
    public StringSet sentences(int length) {
        StringSets.Table<List<Long>> made = sets.table();
        if (length == 0) {
            made.add(Collections.nCopies(wanted.size(), 0L), StringSet.EMPTY_STRING);
        }
        heads.forEach((head, words) -> {
            if (head.length <= length) {
                layers.get(length - head.length).forEach((counts, rests) -> {
                    budget.tick();
                    made.add(
                            IntStream.range(0, counts.size())
                                    .mapToObj(i -> counts.get(i) + head.counts.get(i))
                                    .toList(),
                            sets.concat(words, rests));
                });
            }
        });
        layers.add(made.united());
        return layers.get(length).getOrDefault(wanted, StringSet.NONE);
    }

    @Override
    public boolean isExact() {
        return false;
    }
}
