package org.catwalk.formalism.pcg.parser.chart;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.catwalk.category.Connective;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.formalism.pcg.parser.Goal;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.LexiconRule;
import org.catwalk.formalism.pcg.reading.Tree;

/** Turns a derivation of {@code chart} that has no Guessing into its tree. */
final class ChartReplay {
    /** A tree with a hole for each member of an active item's list, nearest first. */
    private record Partial(Tree tree, Deque<Tree.Hole> sought) {}

    private ChartReplay() {}

    static Tree tree(Derivation<Item> derivation) {
        return derivation.fold(ChartReplay::replay).tree;
    }

    private static Partial replay(Derivation<Item> step, List<Partial> premises) {
        if (step.rule() instanceof LexiconRule lookup) {
            return new Partial(new Tree.Leaf(lookup.entry()), new ArrayDeque<>(0));
        }
        if (step.rule() == Completion.RULE) {
            premises.get(0).sought.pop().fill(premises.get(1).tree);
            return premises.get(0);
        }
        Connective direction = ((Item.Active) step.item()).direction();
        Tree.Hole near = new Tree.Hole();
        if (step.rule() == Splitting.RULE) {
            Partial active = premises.get(0);
            Tree.Hole far = new Tree.Hole();
            boolean forward = direction == Connective.FORWARD;
            active.sought.pop().fill(Tree.Node.product(forward ? near : far, forward ? far : near));
            active.sought.push(far);
            active.sought.push(near);
            return active;
        }
        Tree tree = step.rule() == Goal.RULE ? near : Tree.Node.application(direction, premises.get(0).tree, near);
        return new Partial(tree, new ArrayDeque<>(List.of(near)));
    }
}
