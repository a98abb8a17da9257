package org.catwalk.formalism.acg.parser;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.parser.chart.EarleyParser;
import org.catwalk.formalism.acg.parser.shared.Instance;
import org.catwalk.formalism.acg.parser.shared.Problem;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.advice.Fragment;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Finds what can be said of a rejected sentence, whichever algorithm rejected it. */
record Rejection(Problem problem, List<Symbol> words, Budget budget) {
    private static final int MOST_EXPECTED = 8;

    /** Above second order each stretch of words needs a parse of its own, so only short ones get it. */
    private static final int LONGEST_STRETCH = 10;

    Diagnosis diagnosis() {
        Instance instance = Instance.ofSentence(problem, words);
        List<String> bounds = problem.bounds().flags();
        if (!bounds.isEmpty() && accepts(problem.goal(), words)) {
            return new Diagnosis(
                    List.of(),
                    List.of(Prose.of(
                            "The sentence has readings, but each keeps too many items on offer for {}.",
                            Prose.formula(String.join(" ", bounds)))));
        }
        List<Fragment> fragments =
                Fragment.cover(phrases(instance), EarleyParser.Phrase::from, EarleyParser.Phrase::to).stream()
                        .map(cell -> new Fragment(
                                cell.get(0).from(),
                                cell.get(0).to(),
                                cell.stream()
                                        .map(EarleyParser.Phrase::atom)
                                        .distinct()
                                        .toList(),
                                List.of()))
                        .toList();
        return new Diagnosis(
                fragments,
                List.of(),
                problem.lexicon().classification().abstractOrder() > 2 ? List.of() : expected(instance));
    }

    private List<EarleyParser.Phrase> phrases(Instance instance) {
        Map<Boolean, List<Entry>> byOrder = instance.entries().stream()
                .collect(Collectors.partitioningBy(
                        entry -> entry.constant().type().order() > 2));
        List<EarleyParser.Phrase> phrases = new ArrayList<>(
                new EarleyParser(instance.using(requireNonNull(byOrder.get(false))), budget, Trace.NONE).phrases());
        List<Entry> higher = requireNonNull(byOrder.get(true));
        for (int from = 0; from < words.size() && !budget.isSpent(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + LONGEST_STRETCH); to++) {
                List<Symbol> stretch = words.subList(from, to);
                if (higher.stream()
                        .anyMatch(entry -> !entry.isWordless() && stretch.containsAll(entry.objectConstants()))) {
                    for (Type.Atom atom : problem.stringAtoms()) {
                        if (accepts(atom, stretch)) {
                            phrases.add(new EarleyParser.Phrase(from, to, atom.name()));
                        }
                    }
                }
            }
        }
        return phrases;
    }

    /** A parse that meets a limit finds no phrase, and so says nothing false. */
    private boolean accepts(Type goal, List<Symbol> stretch) {
        try {
            Instance instance = Instance.ofSentence(problem.unbounded().withGoal(goal), stretch);
            return Method.usual(problem.lexicon().classification())
                    .orElseThrow()
                    .start(instance, budget, Trace.NONE)
                    .all()
                    .count()
                    .exceeds(BigInteger.ZERO);
        } catch (LimitReached stopped) {
            return false;
        }
    }

    /** Says how far the sentence can be read, and which words of the whole lexicon could come next. */
    private List<Prose> expected(Instance instance) {
        List<EarleyParser.Need> needs;
        try {
            needs = new EarleyParser(instance.using(problem.lexicon().entries()), budget, Trace.NONE).needs();
        } catch (LimitReached stopped) {
            return List.of();
        }
        int furthest =
                needs.stream().mapToInt(EarleyParser.Need::position).max().orElse(-1);
        List<String> next = needs.stream()
                .filter(need -> need.position() == furthest)
                .map(EarleyParser.Need::word)
                .distinct()
                .toList();
        // Where a phrase comes in pieces, the chart guesses positions, and its needs need not follow the words read.
        boolean contextFree = problem.lexicon().classification().objectOrder() <= 2;

        if (next.isEmpty() || !contextFree) {
            return List.of();
        }
        if (furthest < words.size() && next.contains(words.get(furthest).name())) {
            return List.of(Prose.of(
                    "No word can come after {}.", Prose.words(instance.words().subList(0, furthest + 1))));
        }
        List<Prose> shown = new ArrayList<>(next.stream()
                .limit(MOST_EXPECTED)
                .map(word -> Prose.words(List.of(word)))
                .toList());
        if (next.size() > MOST_EXPECTED) {
            shown.add(Prose.plain(Words.count(next.size() - MOST_EXPECTED, "other word")));
        }
        Prose where = furthest == 0
                ? Prose.of("The first word")
                : Prose.of(
                        "After {}, the next word", Prose.words(instance.words().subList(0, furthest)));
        return List.of(Prose.of("{} could be {}.", where, Prose.series(shown, "or")));
    }
}
