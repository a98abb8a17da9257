package org.catwalk.formalism.ccg.parser;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Slash;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.formalism.ccg.rule.Raising;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** The phrases that a full chart has found, for those who ask why a sentence is rejected. */
public final class Phrases {
    private static final int MOST_CATEGORIES = 6;

    /** The words between two positions have this category. */
    public record Found(int from, Category category, int to) {}

    private final CcgChart chart;

    private Phrases(CcgChart chart) {
        this.chart = chart;
    }

    static Phrases of(CcgChart chart) {
        return new Phrases(chart);
    }

    /** Parses the words. One that has no entry leaves a gap. */
    public static Phrases of(CcgCalculus calculus, Tokens tokens, Budget budget) {
        Signs signs = new Signs(calculus, NormalForm.of(calculus.set()), false);
        return new Phrases(new CcgChart(signs, tokens, budget, Trace.NONE).fill());
    }

    private boolean hasGoal() {
        return chart.deduction.items().stream().anyMatch(chart::isGoal);
    }

    /** Returns the derivation of a goal with the fewest steps other than application, if there is one. */
    public Optional<Tree> plainest(Budget budget) {
        return hasGoal()
                ? Optional.of(CcgChart.tree(chart.forest().best(1, null, budget).get(BigInteger.ZERO, budget)))
                : Optional.empty();
    }

    /** Lists the phrases that a person would recognise, the longest first. */
    public List<Found> found() {
        return readable().stream()
                .map(item -> new Found(item.from(), item.sign().category(), item.to()))
                .distinct()
                .sorted(Comparator.comparingInt(phrase -> phrase.from - phrase.to))
                .toList();
    }

    /** Raising makes nothing new of a phrase. So a phrase that needs it counts only if it looks like any other. */
    private List<Item> readable() {
        Set<Item> unraised = new HashSet<>(
                chart.deduction.derivableBy(rule -> !(rule instanceof Move move && move.rule instanceof Raising)));
        return chart.deduction.items().stream()
                .filter(item ->
                        unraised.contains(item) || isOrdinary(item.sign().category()))
                .toList();
    }

    private static boolean isOrdinary(Category category) {
        return !(category instanceof Functor functor)
                || ((functor.isModifier() || functor.argument().arity() == 0) && isOrdinary(functor.result()));
    }

    Diagnosis diagnosis(Budget allowance) {
        CcgCalculus calculus = chart.signs.calculus;
        List<List<Item>> cover = Fragment.cover(readable(), Item::from, Item::to);
        List<Prose> remarks = new ArrayList<>();
        for (int i = 1; i < cover.size() && remarks.isEmpty(); i++) {
            Attempts.nearestMiss(calculus, cover.get(i - 1), cover.get(i)).ifPresent(remarks::add);
        }
        RuleSet own = calculus.lexicon().rules();
        if (own.name() == calculus.set().name()
                && !own.equals(calculus.set())
                && of(calculus.with(own), chart.tokens, allowance).hasGoal()) {
            remarks.add(Prose.of("The default rules would accept it."));
        }
        return new Diagnosis(cover.stream().map(this::fragment).toList(), List.of(), remarks);
    }

    /** The whole sentence shows all its categories, since any may be the goal that was meant. A part shows its smallest. */
    private Fragment fragment(List<Item> cell) {
        int from = cell.get(0).from();
        int to = cell.get(0).to();
        List<Category> all =
                cell.stream().map(item -> item.sign().category()).distinct().toList();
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
