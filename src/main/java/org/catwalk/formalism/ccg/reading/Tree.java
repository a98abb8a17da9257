package org.catwalk.formalism.ccg.reading;

import java.util.List;
import java.util.function.Function;
import org.catwalk.deduction.Branching;
import org.catwalk.deduction.Constituent;
import org.catwalk.formalism.ccg.lexicon.Category;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.traversal.Trees;

/** A derivation. */
public sealed interface Tree {
    Category category();

    int from();

    int to();

    /** How many of its steps are no application. */
    int cost();

    List<Tree> children();

    record Leaf(Entry entry, int from) implements Tree {
        @Override
        public Category category() {
            return entry.category();
        }

        @Override
        public int to() {
            return from + 1;
        }

        @Override
        public int cost() {
            return 0;
        }

        @Override
        public List<Tree> children() {
            return List.of();
        }
    }

    record Node(Combinator rule, Category category, Tree left, Tree right, int from, int to, int cost) implements Tree {
        public Node(Combinator rule, Category category, Tree left, Tree right) {
            this(rule, category, left, right, left.from(), right.to(), rule.cost() + left.cost() + right.cost());
        }

        @Override
        public List<Tree> children() {
            return List.of(left, right);
        }
    }

    /** T/(T\X), for the neighbour (T\X)/Z. */
    static Category raised(Category neighbour) {
        Category.Functor verb = (Category.Functor) ((Category.Functor) neighbour).result();
        return new Category.Functor(verb.result(), verb.slash().turned(), verb);
    }

    default List<Branching> branchings(Lexicon lexicon) {
        Function<Tree, Constituent> phrase = tree -> new Constituent(
                tree.from(),
                tree.to(),
                tree.category().toString(),
                tree instanceof Leaf leaf ? lexicon.distinction(leaf.entry) : "");
        return Trees.preorder(this, Tree::children).stream()
                .map(tree -> new Branching(
                        phrase.apply(tree), tree.children().stream().map(phrase).toList()))
                .toList();
    }
}
