package org.catwalk.formalism.ccg;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.lexicon.Category;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Slash;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.formalism.ccg.parser.ChartParser;
import org.catwalk.grammar.advice.Mender;
import org.catwalk.grammar.advice.Proposal;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.source.SourceText;

/** Borrows categories, and infers one from what the words on each side can be. */
record CcgMender(CcgGrammar grammar) implements Mender {
    private static final int MOST_NEIGHBOURS = 3;

    @Override
    public List<Proposal> variants(String word, SourceText source) {
        Stream<Proposal> borrowed = grammar.lexicon().entries().stream()
                .map(Entry::category)
                .distinct()
                .map(category -> entry(Proposal.Kind.BORROWED, word, category));
        return Stream.concat(
                        borrowed,
                        grammar.lexicon().primitives().stream()
                                .map(category -> entry(Proposal.Kind.INFERRED, word, category)))
                .toList();
    }

    @Override
    public List<Proposal> inferred(List<String> words, int index, SourceText source, Settings settings, Budget budget) {
        CcgCalculus calculus = grammar.calculus(settings);
        return seeking(
                        seeking(List.of(calculus.sought()), words.subList(0, index), false, calculus, budget),
                        words.subList(index + 1, words.size()),
                        true,
                        calculus,
                        budget)
                .stream()
                .map(category -> entry(Proposal.Kind.INFERRED, words.get(index), category))
                .toList();
    }

    private static List<Category> seeking(
            List<Category> results, List<String> side, boolean forward, CcgCalculus calculus, Budget budget) {
        return side.isEmpty()
                ? results
                : ChartParser.categoriesOf(calculus, side, budget).stream()
                        .sorted(Comparator.comparingLong(Category::size))
                        .limit(MOST_NEIGHBOURS)
                        .flatMap(argument -> results.stream()
                                .<Category>map(result -> new Category.Functor(result, Slash.plain(forward), argument)))
                        .toList();
    }

    private static Proposal entry(Proposal.Kind kind, String word, Category category) {
        return Proposal.adding(kind, word + " => " + category);
    }
}
