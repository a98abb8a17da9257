package org.catwalk.formalism.ccg.parser;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.lambda.Term;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;

/**
 * Finds the distinct terms of a forest, each with its derivation of the fewest steps other than application. Each item
 * holds all its terms, so this costs at least one term for each reading.
 */
final class TermSets {
    /** After this many steps the work counts as slow. */
    private static final int QUICK = 3000;

    private final Budget budget;
    private final int most;
    private final Runnable slow;
    private int held;
    private long steps;

    /** The runnable is told once, if the work turns out to be slow. */
    TermSets(Budget budget, int most, Runnable slow) {
        this.budget = budget;
        this.most = most;
        this.slow = slow;
    }

    /** Lists a derivation for each term, the plainest first. */
    List<Tree> of(Forest<Item> forest) {
        Map<Term, Tree> whole = new LinkedHashMap<>();
        forest.<Map<Term, Tree>>fold((item, ways) -> termsOf(ways), budget)
                .forEach(goal -> goal.forEach((term, tree) ->
                        whole.merge(term, tree, (first, other) -> other.cost() < first.cost() ? other : first)));
        return whole.values().stream()
                .sorted(Comparator.comparingInt(Tree::cost))
                .toList();
    }

    private Map<Term, Tree> termsOf(List<Forest.Way<Map<Term, Tree>>> ways) {
        Map<Term, Tree> terms = new LinkedHashMap<>();
        for (Forest.Way<Map<Term, Tree>> way : ways) {
            List<Map<Term, Tree>> premises = way.premises();
            if (!(way.rule() instanceof Move move)) {
                Tree leaf = ((Lookup) way.rule()).leaf();
                keep(terms, leaf.term(budget), leaf);
            } else if (premises.size() == 1) {
                premises.get(0).forEach((term, tree) -> offer(terms, move, List.of(term), List.of(tree)));
            } else {
                premises.get(0)
                        .forEach((first, left) -> premises.get(1)
                                .forEach((second, right) ->
                                        offer(terms, move, List.of(first, second), List.of(left, right))));
            }
        }
        return terms;
    }

    private void offer(Map<Term, Tree> terms, Move move, List<Term> parts, List<Tree> children) {
        budget.tick();
        if (++steps == QUICK) {
            slow.run();
        }
        keep(terms, Tree.termOf(move.rule, parts, budget), CcgChart.tree(move, children));
    }

    private void keep(Map<Term, Tree> terms, Term term, Tree tree) {
        Tree known = terms.putIfAbsent(term, tree);
        if (known == null && ++held > most) {
            throw LimitReached.size(
                    "counting stopped at the limit of " + Words.count(most, "term") + "; --max-items raises it");
        }
        if (known != null && tree.cost() < known.cost()) {
            terms.put(term, tree);
        }
    }
}
