package org.catwalk.formalism.cclg.parser;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.rule.ConstraintRule;
import org.catwalk.formalism.cclg.rule.Transform;
import org.catwalk.limit.Budget;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** A derivation, with its text and its number of {@code transform} steps, by which derivations are ordered. */
public final class Tree {
    public static final Comparator<Tree> ORDER =
            Comparator.<Tree>comparingInt(tree -> tree.transforms).thenComparing(Tree::text, Words.BY_CODE_POINT);

    private final Item item;
    private final ConstraintRule rule;
    private final List<Tree> daughters;
    private final int transforms;
    private final String text;

    public Tree(Item item, ConstraintRule rule, List<Tree> daughters) {
        this.item = item;
        this.rule = rule;
        this.daughters = daughters;
        this.transforms =
                daughters.stream().mapToInt(tree -> tree.transforms).sum() + (rule instanceof Transform ? 1 : 0);
        this.text = rule.tree(daughters.stream().map(Tree::text).toList());
    }

    /** Lists for each goal item its first derivations in order, at most this many. */
    public static List<List<Tree>> first(int most, Forest<Item> forest, Budget budget) {
        return forest.fold(
                (item, ways) -> ways.stream()
                        .flatMap(way -> choices(way.premises(), most).map(daughters -> {
                            budget.tick();
                            return new Tree(item, (ConstraintRule) way.rule(), daughters);
                        }))
                        .sorted(ORDER)
                        .limit(most)
                        .toList(),
                budget);
    }

    /** A pair of the i-th and the j-th comes after i·j − 1 others, so few pairs can be among the first. */
    private static Stream<List<Tree>> choices(List<List<Tree>> premises, int most) {
        if (premises.size() < 2) {
            return premises.isEmpty()
                    ? Stream.of(List.of())
                    : premises.get(0).stream().map(List::of);
        }
        return IntStream.range(0, premises.get(0).size())
                .boxed()
                .flatMap(i -> premises.get(1).stream()
                        .limit(most / (i + 1))
                        .map(right -> List.of(premises.get(0).get(i), right)));
    }

    public Item item() {
        return item;
    }

    public ConstraintRule rule() {
        return rule;
    }

    public List<Tree> daughters() {
        return daughters;
    }

    public String text() {
        return text;
    }

    /** Lists the tree and all the trees within it, from the top down. */
    public List<Tree> nodes() {
        return Trees.preorder(this, Tree::daughters);
    }

    /** Whether every item in it has been tested and proved. */
    public boolean isProved() {
        return nodes().stream().allMatch(node -> node.item.isProved());
    }

    /**
     * Works the description out again along this very tree. The item's own is equal to it, but its equations name the
     * words of whichever derivation came first.
     */
    public Description description(Budget budget) {
        return Trees.<Tree, Description>fold(
                this, Tree::daughters, (node, below) -> node.rule.description(below, budget));
    }
}
