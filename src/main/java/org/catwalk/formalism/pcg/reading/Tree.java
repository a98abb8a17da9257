package org.catwalk.formalism.pcg.reading;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.catwalk.category.Connective;
import org.catwalk.formalism.pcg.rule.BinaryRule;
import org.catwalk.formalism.pcg.rule.Elimination;
import org.catwalk.formalism.pcg.rule.ProductIntroduction;
import org.catwalk.lexicon.Entry;
import org.jspecify.annotations.Nullable;

/** A derivation with entries as leaves and no categories. */
public sealed interface Tree {
    record Leaf(Entry entry) implements Tree {}

    record Node(BinaryRule rule, Tree left, Tree right) implements Tree {
        public static Node application(Connective slash, Tree functor, Tree argument) {
            Elimination rule = Elimination.of(slash);
            return new Node(rule, rule.functor(functor, argument), rule.argument(functor, argument));
        }

        public static Node product(Tree left, Tree right) {
            return new Node(ProductIntroduction.RULE, left, right);
        }
    }

    /** Stands for a subtree that a later part of the parser's derivation supplies. */
    final class Hole implements Tree {
        private @Nullable Tree filling;

        public void fill(Tree tree) {
            filling = tree;
        }
    }

    /** Every hole must have been filled. */
    default List<Tree> children() {
        if (this instanceof Hole hole) {
            return List.of(requireNonNull(hole.filling));
        }
        return this instanceof Node node ? List.of(node.left(), node.right()) : List.of();
    }
}
