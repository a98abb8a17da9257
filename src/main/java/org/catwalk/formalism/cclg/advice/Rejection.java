package org.catwalk.formalism.cclg.advice;

import java.util.List;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.parser.Arc;
import org.catwalk.formalism.cclg.parser.DemandChart;
import org.catwalk.formalism.cclg.parser.Item;
import org.catwalk.formalism.cclg.parser.Sentence;
import org.catwalk.formalism.cclg.parser.Tree;
import org.catwalk.formalism.cclg.rule.Application;
import org.catwalk.formalism.cclg.rule.ConstraintRule;
import org.catwalk.formalism.cclg.solver.Clash;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** What there is to know about a rejected sentence: the phrases that it does have, and the clashes that stop the rest. */
public final class Rejection {
    private static final int MOST_FAILURES = 6;

    /** A phrase whose categories fit, with the clash that refutes it. */
    record Failure(Tree attempt, Clash clash) {}

    private final Sentence sentence;
    private final boolean categoriesFit;
    private final List<Failure> failures;
    private final List<Tree> phrases;

    public Rejection(Sentence sentence, Budget budget) {
        DemandChart chart = new DemandChart(sentence, true, budget);
        this.sentence = sentence;
        this.categoriesFit = !chart.backbone().forest().isEmpty();
        // Asking for the goal first brings up just the failures that are in some whole parse.
        List<Tree> inParses = chart.goals(1).findAny().isEmpty() ? chart.failures() : List.of();
        this.phrases = chart.phrases();
        this.failures = (categoriesFit ? inParses : chart.failures())
                .stream()
                        .limit(MOST_FAILURES)
                        .map(attempt ->
                                new Failure(attempt, Clash.of(attempt.item().described(), budget)))
                        .toList();
    }

    /** Whether the sentence would parse if there were no constraints. */
    boolean categoriesFit() {
        return categoriesFit;
    }

    List<Failure> failures() {
        return failures;
    }

    /** Whether one of the entry's equations is in a clash. */
    boolean blames(Entry entry) {
        return failures.stream()
                .flatMap(failure -> failure.clash.core().equations())
                .anyMatch(equation ->
                        equation.source().owner().equals(entry.definition().owner()));
    }

    /** Lists the categories that all the words have together. */
    List<Category> wholes() {
        return phrases.stream()
                .map(tree -> tree.item().arc())
                .filter(arc -> arc.to() - arc.from() == sentence.words().size())
                .map(Arc::category)
                .distinct()
                .toList();
    }

    public Diagnosis diagnosis() {
        List<Prose> clashes = failures.stream().map(this::describe).distinct().toList();
        List<Fragment> fragments = cover().stream()
                .map(cell -> new Fragment(
                        cell.get(0).arc().from(),
                        cell.get(0).arc().to(),
                        cell.stream().map(sentence::category).distinct().toList(),
                        List.of()))
                .toList();
        return new Diagnosis(fragments, categoriesFit ? clashes : List.of(), categoriesFit ? List.of() : clashes);
    }

    Prose describe(Failure failure) {
        Item item = failure.attempt.item();
        Prose words = sentence.phrase(item).words();
        Prose clash = failure.clash.explain();
        Prose full = failure.attempt.daughters().isEmpty()
                ? Prose.of("The entry of {} contradicts itself: {}.", words, clash)
                : Prose.of("In {}, {}.", words, clash);
        return Reasons.fitting(full, Prose.of("Here {}.", clash));
    }

    /** Says in one sentence what is wrong, without supposing any particular mistake. */
    Prose reason() {
        if (!failures.isEmpty()) {
            return describe(failures.get(0));
        }
        List<List<Item>> cover = cover();
        Prose goal = Prose.oneOf(sentence.lexicon().categories().print(sentence.goal()));
        Prose general = Prose.of("The categories of these words do not combine into {}.", goal);
        if (cover.size() == 1 && !wholes().isEmpty()) {
            ConstraintRule.Phrase whole = sentence.phrase(cover.get(0).get(0));
            return Reasons.fitting(
                    Prose.of("{} is {}, but {} is wanted.", whole.words(), Prose.oneOf(whole.category()), goal),
                    general);
        }
        for (int i = 0; i < cover.size(); i++) {
            Item item = cover.get(i).get(0);
            if (item.arc().category() instanceof Compound functor) {
                return Reasons.fitting(unmet(item, functor, cover, i), general);
            }
        }
        if (cover.size() < 2) {
            return general;
        }
        ConstraintRule.Phrase first = sentence.phrase(cover.get(0).get(0));
        ConstraintRule.Phrase second = sentence.phrase(cover.get(1).get(0));
        return Reasons.fitting(
                Prose.of(
                        "{} is {} and takes nothing more, so the {} {} is left over.",
                        first.words(),
                        Prose.oneOf(first.category()),
                        Prose.formula(second.category()),
                        second.words()),
                general);
    }

    private Prose unmet(Item item, Compound functor, List<List<Item>> cover, int index) {
        Application rule = Application.of(functor.connective());
        int next = index + (rule == Application.FORWARD ? 1 : -1);
        Prose found = Prose.of("nothing stands there");
        if (next >= 0 && next < cover.size()) {
            ConstraintRule.Phrase neighbour = sentence.phrase(cover.get(next).get(0));
            found = Prose.of("{} is {}", neighbour.words(), Prose.oneOf(neighbour.category()));
        }
        return Prose.of(
                "{} needs {} on its " + rule.side() + ", but {}.",
                sentence.phrase(item).words(),
                Prose.oneOf(sentence.lexicon().categories().print(functor.argument())),
                found);
    }

    private List<List<Item>> cover() {
        return Fragment.cover(
                phrases.stream().map(Tree::item).toList(),
                item -> item.arc().from(),
                item -> item.arc().to());
    }
}
