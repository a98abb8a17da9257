package org.catwalk.formalism.ccg.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.limit.Budget;
import org.catwalk.limit.Lazy;
import org.catwalk.source.Origin;
import org.catwalk.traversal.Trees;

/** Turns a derivation into the nodes that every view draws. Meanings are worked out only where someone looks. */
final class DerivationFigure {
    private record Drawn(ProofNode node, Supplier<Term> term) {}

    private DerivationFigure() {}

    /** The function gives the meaning of a term at a category, if the grammar has meanings. */
    static ProofNode of(
            Tree root, BiFunction<Category, Supplier<Term>, Optional<Meaning>> meanings, boolean withTerms) {
        return Trees.<Tree, Drawn>fold(root, Tree::children, (tree, parts) -> {
                    Supplier<Term> term = new Lazy<>(() -> tree.term(
                            parts.stream().map(part -> part.term.get()).toList(), Budget.governing()));
                    Supplier<Optional<Meaning>> meaning = () -> meanings.apply(tree.category(), term);
                    Supplier<List<Caption>> lines = () -> lines(tree, withTerms ? meaning.get() : Optional.empty());
                    return new Drawn(
                            node(tree, lines, parts.stream().map(Drawn::node).toList())
                                    .meaning(meaning),
                            term);
                })
                .node;
    }

    private static List<Caption> lines(Tree tree, Optional<Meaning> meaning) {
        return Stream.concat(
                        Stream.of(new Caption(tree.category().toString(), Ink.FORMULA)),
                        meaning.stream().flatMap(known -> Meaningful.captions(known).stream()))
                .toList();
    }

    private static ProofNode node(Tree tree, Supplier<List<Caption>> lines, List<ProofNode> premises) {
        if (tree instanceof Tree.Node step) {
            Origin origin =
                    new Origin(tree.from(), tree.to(), step.rule().source().orElse(null));
            return new ProofNode(lines, step.rule().label(), premises, origin);
        }
        Entry entry = ((Tree.Leaf) tree).entry();
        Origin origin = new Origin(tree.from(), tree.to(), entry.isInTheFile() ? entry.source() : null);
        return new ProofNode(lines, "", List.of(ProofNode.word(List.of(entry.word()), origin)), origin);
    }
}
