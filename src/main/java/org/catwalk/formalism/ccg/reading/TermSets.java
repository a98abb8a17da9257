package org.catwalk.formalism.ccg.reading;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.formalism.ccg.lexicon.Category;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;

/** For each item, its terms with the derivation of each that has the fewest steps other than application. */
public final class TermSets {
    private final Terms terms = new Terms();
    private final Budget budget;
    private final int most;
    private int held;

    public TermSets(Budget budget, int most) {
        this.budget = budget;
        this.most = most;
    }

    public Best empty() {
        return new Best();
    }

    /** The terms of one item. */
    public final class Best {
        private final Map<Terms.Node, Tree> trees = new LinkedHashMap<>();

        public void add(Tree tree) {
            offer(terms.of(tree), tree);
        }

        /** These terms have been counted already. */
        public void addAll(Best other) {
            other.trees.forEach((term, tree) -> trees.merge(term, tree, TermSets::cheaper));
        }

        public void addAll(Combinator rule, Category category, Best lefts, Best rights) {
            lefts.trees.forEach((first, left) -> rights.trees.forEach((second, right) ->
                    offer(terms.combine(rule, first, second), new Tree.Node(rule, category, left, right))));
        }

        /** The plainest first. */
        public List<Tree> trees() {
            return trees.values().stream()
                    .sorted(Comparator.comparingInt(Tree::cost))
                    .toList();
        }

        private void offer(Terms.Node term, Tree tree) {
            budget.tick();
            int before = trees.size();
            trees.merge(term, tree, TermSets::cheaper);
            held += trees.size() - before;
            if (held > most) {
                throw LimitReached.items(most);
            }
        }
    }

    private static Tree cheaper(Tree first, Tree second) {
        return second.cost() < first.cost() ? second : first;
    }
}
