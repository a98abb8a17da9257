package org.catwalk.formalism.ccg.treebank;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.lexicon.BankCategories;

/**
 * The bank as a probabilistic context-free grammar, in which each category expands as often as it does in the trees.
 * A file cannot weigh an application by its categories. But a word's category already says which applications will
 * follow, so its entry pays for them in advance.
 */
final class Expansions {
    /** Each category counts as seen this many times more, so that a rare one does not look certain. */
    private static final double UNSEEN = 5;

    private final Map<String, Category> read = new HashMap<>();
    private final Map<Category, Integer> nodes = new HashMap<>();

    Expansions(Census census) {
        census.categories.forEach((text, count) ->
                // An argument without features takes a phrase with any.
                Stream.of(text, text.replaceAll("\\[[^\\]]*]", ""))
                        .distinct()
                        .forEach(each -> nodes.merge(category(each), count, Integer::sum)));
    }

    /** Returns the factor by which a word's count becomes its share in the probability of a tree. */
    double ofLeaf(String category) {
        return advance(category(category));
    }

    /** Returns the probability of such a node, less what its children have paid and plus what it must pay itself. */
    double ofNode(Census.Kind kind, int uses) {
        double factor = uses * advance(category(kind.parent()));
        for (String child : kind.children()) {
            factor *= refund(category(child));
        }
        return factor;
    }

    double ofRoot(String category) {
        return refund(category(category));
    }

    private double advance(Category category) {
        return category instanceof Functor functor
                ? advance(functor.result()) * refund(functor.argument())
                : 1 / count(category);
    }

    /** A phrase that is taken as a whole never makes the applications that it has paid for. */
    private double refund(Category category) {
        return 1 / (advance(category) * count(category));
    }

    private double count(Category category) {
        return nodes.getOrDefault(category, 0) + UNSEEN;
    }

    private Category category(String text) {
        return read.computeIfAbsent(text, BankCategories::written);
    }
}
