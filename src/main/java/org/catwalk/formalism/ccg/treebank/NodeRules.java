package org.catwalk.formalism.ccg.treebank;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Attributes;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Functor;
import org.catwalk.formalism.ccg.category.Matching;
import org.catwalk.formalism.ccg.lexicon.BankCategories;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Phrase;
import org.catwalk.formalism.ccg.rule.RuleSet;

/** Finds the rules that make a node of a bank's tree. Each node is tested by itself, and normal form plays no part. */
public final class NodeRules {
    private static final List<Combinator.OfTwo> BARE = RuleSet.Name.BANK.usual().combinators();

    private NodeRules() {}

    /** Names the first rule of a bare {@code rules bank} that makes the parent of the two children. */
    public static Optional<String> bare(String left, String right, String parent) {
        List<Category> written =
                Stream.of(left, right, parent).map(BankCategories::written).toList();
        Attributes attributes = new Attributes(written, List.of(), false);
        List<Category> all = written.stream().map(attributes::complete).toList();
        return joining(BARE, all.get(0), all.get(1), all.get(2), RuleSet.Name.BANK)
                .findFirst()
                .map(Combinator::title);
    }

    static Stream<Combinator> joining(
            List<Combinator.OfTwo> rules, Category left, Category right, Category parent, RuleSet.Name set) {
        Phrase first = Phrase.ofWord(left, set);
        Phrase second = Phrase.ofWord(right, set);
        return rules.stream()
                .filter(rule -> rule.apply(first, second)
                        .made()
                        .filter(made -> fits(made, parent, set))
                        .isPresent())
                .map(Combinator.class::cast);
    }

    static boolean fits(Phrase made, Category parent, RuleSet.Name set) {
        return Matching.matches(set.matching(), parent, made.category());
    }

    /** Whether a node with one child is a raising of it. */
    static boolean isRaising(Category child, Category parent) {
        return parent instanceof Functor raised
                && raised.isRaised()
                && ((Functor) raised.argument()).argument().equals(child);
    }
}
