package org.catwalk.formalism.pcg.reading;

import java.util.List;
import org.catwalk.category.Category;
import org.catwalk.formalism.pcg.rule.BinaryRule;
import org.catwalk.lambda.Term;
import org.catwalk.lexicon.Entry;
import org.catwalk.source.Origin;

/** A subtree with its place in the sentence and its meaning. Its category is as it stood before later bindings. */
final class Phrase {
    private final Tree tree;
    private final List<Phrase> children;
    private final Origin origin;
    private final Category category;
    private final Term meaning;
    private final int firstVariable;

    Phrase(Tree tree, List<Phrase> children, Origin origin, Category category, Term meaning, int firstVariable) {
        this.tree = tree;
        this.children = children;
        this.origin = origin;
        this.category = category;
        this.meaning = meaning;
        this.firstVariable = firstVariable;
    }

    boolean isLeaf() {
        return children.isEmpty();
    }

    /** Only a leaf has one. */
    Entry entry() {
        return ((Tree.Leaf) tree).entry();
    }

    /** Only a node has one. */
    BinaryRule rule() {
        return ((Tree.Node) tree).rule();
    }

    List<Phrase> children() {
        return children;
    }

    Origin origin() {
        return origin;
    }

    Category category() {
        return category;
    }

    /** Returns its term, which is not yet reduced. */
    Term meaning() {
        return meaning;
    }

    /** Says where the fresh variables of a leaf's entry start, or those that a node gave a functor that was a variable. */
    int firstVariable() {
        return firstVariable;
    }
}
