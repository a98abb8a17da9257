package org.catwalk.formalism.ccg.parser;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Slash;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.formalism.ccg.rule.Phrase;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** The phrases that a full chart has found, for those who ask why a sentence is rejected. */
public final class Phrases {
    private static final int MOST_CATEGORIES = 6;

    private final CcgChart chart;
    private final Map<List<Integer>, Set<Phrase>> cells = new HashMap<>();

    private Phrases(CcgChart chart) {
        this.chart = chart;
        for (Item item : chart.deduction.items()) {
            // Raising makes nothing new of a phrase, and would bury what it is.
            if (item.sign().phrase.history() != Phrase.History.RAISING) {
                cells.computeIfAbsent(List.of(item.from(), item.to()), unseen -> new LinkedHashSet<>())
                        .add(item.sign().phrase);
            }
        }
    }

    static Phrases of(CcgChart chart) {
        return new Phrases(chart);
    }

    /** Parses the words. One that has no entry leaves a gap. */
    public static Phrases of(CcgCalculus calculus, Tokens tokens, Budget budget) {
        Signs signs = new Signs(calculus, NormalForm.of(calculus.set()), false);
        return new Phrases(new CcgChart(signs, tokens, budget, Trace.NONE).fill());
    }

    public boolean hasGoal() {
        return chart.deduction.items().stream().anyMatch(chart::isGoal);
    }

    /** Returns the derivation of a goal with the fewest steps other than application, if there is one. */
    public Optional<Tree> plainest(Budget budget) {
        return hasGoal()
                ? Optional.of(CcgChart.tree(chart.forest().best(1, null, budget).get(BigInteger.ZERO, budget)))
                : Optional.empty();
    }

    /** Lists what the words between two positions can be, apart from being raised. */
    public List<Phrase> between(int from, int to) {
        return List.copyOf(cells.getOrDefault(List.of(from, to), Set.of()));
    }

    public List<Category> categories(int from, int to) {
        return between(from, to).stream().map(Phrase::category).distinct().toList();
    }

    /** Lists the fewest phrases that cover the words. */
    public List<Fragment> cover() {
        return Fragment.cover(chart.deduction.items(), Item::from, Item::to).stream()
                .map(cell -> fragment(cell.get(0).from(), cell.get(0).to()))
                .toList();
    }

    Diagnosis diagnosis(Budget allowance) {
        CcgCalculus calculus = chart.signs.calculus;
        List<Fragment> cover = cover();
        List<Prose> remarks = new ArrayList<>();
        for (int i = 1; i < cover.size() && remarks.isEmpty(); i++) {
            Attempts.nearestMiss(calculus, first(cover.get(i - 1)), first(cover.get(i)))
                    .ifPresent(remarks::add);
        }
        RuleSet own = calculus.lexicon().rules();
        if (own.name() == calculus.set().name()
                && !own.equals(calculus.set())
                && of(calculus.with(own), chart.tokens, allowance).hasGoal()) {
            remarks.add(Prose.of("The default rules would accept it."));
        }
        return new Diagnosis(cover, List.of(), remarks);
    }

    private Phrase first(Fragment fragment) {
        return between(fragment.from(), fragment.to()).get(0);
    }

    /** The whole sentence shows all its categories, since any may be the goal that was meant. A part shows its smallest. */
    private Fragment fragment(int from, int to) {
        List<Category> all = categories(from, to);
        List<Category> shown = to - from == chart.tokens.size() || all.size() <= MOST_CATEGORIES
                ? all
                : all.stream()
                        .sorted(Comparator.comparingLong(Category::size))
                        .limit(MOST_CATEGORIES)
                        .toList();
        List<Prose> needs = shown.stream()
                .filter(Functor.class::isInstance)
                .map(Functor.class::cast)
                .map(functor -> Prose.of(
                        "{} on its " + Slash.side(functor.slash().forward()),
                        Prose.oneOf(functor.argument().toString())))
                .distinct()
                .toList();
        return new Fragment(
                from, to, shown.stream().map(Category::toString).distinct().toList(), needs);
    }
}
