package org.catwalk.formalism.pcg.reading;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.catwalk.category.Connective;
import org.catwalk.lexicon.Entry;
import org.jspecify.annotations.Nullable;

/** A derivation with entries as leaves and no categories. */
public sealed interface Tree {
    record Leaf(Entry entry) implements Tree {}

    /** /E, \E or ⊗I, by its connective. */
    record Node(Connective connective, Tree left, Tree right) implements Tree {
        public static Node application(Connective slash, Tree functor, Tree argument) {
            return slash == Connective.FORWARD
                    ? new Node(slash, functor, argument)
                    : new Node(slash, argument, functor);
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
