package org.catwalk.formalism.ccg.reading;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Branching;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.RaisedComposition;
import org.catwalk.formalism.ccg.rule.Raising;
import org.catwalk.lambda.Normaliser;
import org.catwalk.lambda.Term;
import org.catwalk.limit.Budget;
import org.catwalk.traversal.Trees;

/** A derivation. */
public sealed interface Tree {
    Category category();

    int from();

    int to();

    /** Returns how many of its steps are no application. */
    int cost();

    List<Tree> children();

    /** Returns its normal term, given those of its children. */
    Term term(List<Term> parts, Budget budget);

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

        /** Returns the opaque constant that stands for it in a term. */
        public String name() {
            return entry.word() + "@" + to() + "#" + entry.number();
        }

        @Override
        public Term term(List<Term> parts, Budget budget) {
            return new Term.Constant(name());
        }
    }

    record Node(Combinator rule, Category category, List<Tree> children, int from, int to, int cost) implements Tree {
        @Override
        public Term term(List<Term> parts, Budget budget) {
            return termOf(rule, parts, budget);
        }
    }

    /** Makes one step, or the two steps that NLTK's raising stands for. */
    static Tree of(Combinator rule, Category category, List<Tree> children) {
        Tree first = children.get(0);
        Tree last = children.get(children.size() - 1);
        if (rule instanceof RaisedComposition both) {
            Raising raising = RaisedComposition.raisingFor((both.forward() ? last : first).category());
            Tree raised = of(raising, raising.raised(), List.of(both.forward() ? first : last));
            return of(both.composition(), category, both.forward() ? List.of(raised, last) : List.of(first, raised));
        }
        int cost = rule.cost() + first.cost() + (children.size() > 1 ? last.cost() : 0);
        return new Node(rule, category, List.copyOf(children), first.from(), last.to(), cost);
    }

    /** Returns the normal term of a step whose premises have these. Reduction ends, as the categories type the terms. */
    static Term termOf(Combinator rule, List<Term> parts, Budget budget) {
        Term built = rule instanceof Combinator.OfTwo two
                ? two.meaning(parts.get(0), parts.get(1))
                : ((Combinator.OfOne) rule).meaning(parts.get(0));
        return Normaliser.ofTyped(built, budget::tick);
    }

    /** Returns its normal term, over an opaque constant for each leaf. */
    default Term term(Budget budget) {
        return Trees.<Tree, Term>fold(this, Tree::children, (tree, parts) -> tree.term(parts, budget));
    }

    /** Lists its steps and leaves, each before its children. */
    default List<Tree> parts() {
        return Trees.preorder(this, Tree::children);
    }

    default List<Leaf> leaves() {
        return parts().stream()
                .filter(Leaf.class::isInstance)
                .map(Leaf.class::cast)
                .toList();
    }

    default Stream<Combinator> rules() {
        return parts().stream().filter(Node.class::isInstance).map(node -> ((Node) node).rule);
    }

    default List<Branching> branchings(Lexicon lexicon) {
        Function<Tree, Constituent> phrase = tree -> new Constituent(
                tree.from(),
                tree.to(),
                tree.category().toString(),
                tree instanceof Leaf leaf ? lexicon.distinction(leaf.entry) : "");
        return parts().stream()
                .map(tree -> new Branching(
                        phrase.apply(tree), tree.children().stream().map(phrase).toList()))
                .toList();
    }

    /** Writes it in brackets, with an opening for each step and a text for each leaf. */
    default String write(Function<Leaf, String> leaf, Function<Node, String> opening, String closing) {
        StringBuilder out = new StringBuilder();
        Deque<Optional<Tree>> pending = new ArrayDeque<>(List.of(Optional.of(this)));
        while (!pending.isEmpty()) {
            Tree next = pending.pop().orElse(null);
            if (next == null) {
                out.append(closing);
            } else if (next instanceof Node node) {
                out.append(' ').append(opening.apply(node));
                pending.push(Optional.empty());
                for (int i = node.children.size() - 1; i >= 0; i--) {
                    pending.push(Optional.of(node.children.get(i)));
                }
            } else {
                out.append(' ').append(leaf.apply((Leaf) next));
            }
        }
        return out.substring(1);
    }
}
