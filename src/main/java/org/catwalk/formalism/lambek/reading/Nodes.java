package org.catwalk.formalism.lambek.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.formalism.lambek.rule.Natural;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Use;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.lexicon.Shapes;
import org.catwalk.limit.Lazy;
import org.catwalk.traversal.Trees;

/**
 * Makes the nodes of a figure, each with the meaning of its deduction.
 *
 * @param terms whether the meanings are shown; a node knows its own either way
 */
record Nodes(Logic logic, boolean terms) {
    /** With no meanings in the lexicon, this is the proof's term over the words. */
    Meaning meaning(Natural deduction) {
        Map<Term, Term> entries = new HashMap<>();
        Term proof = deduction.term(use -> {
            Term name = new Term.Constant(use.name());
            use.entry().ifPresent(entry -> entries.put(name, entry.meaning()));
            return name;
        });
        return logic.meaning(
                proof, constant -> entries.getOrDefault(constant, constant), Shapes.of(deduction.category()));
    }

    ProofNode of(Natural deduction, Supplier<String> formula, String rule, List<ProofNode> premises) {
        Supplier<Meaning> meaning = new Lazy<>(() -> meaning(deduction));
        Supplier<List<Caption>> lines = () -> Stream.concat(
                        Stream.of(new Caption(formula.get(), Ink.FORMULA)),
                        terms ? Meaningful.captions(meaning.get()).stream() : Stream.empty())
                .toList();
        return new ProofNode(lines, rule, premises, deduction.origin()).meaning(() -> Optional.of(meaning.get()));
    }

    /** Draws a natural deduction, with each word over its category. */
    ProofNode deduction(Natural root, Problem problem) {
        return Trees.<Natural, ProofNode>fold(root, Natural::premises, (node, above) -> {
            Supplier<String> category = () -> problem.print(node.category());
            List<ProofNode> word = node.use()
                    .flatMap(Use::entry)
                    .map(entry -> List.of(ProofNode.word(entry.words(), node.origin())))
                    .orElse(above);
            return node.isHypothesis()
                    ? of(node, () -> "[" + category.get() + "]" + node.label(), "", word)
                    : of(node, category, node.label(), word);
        });
    }

    /** Returns the lines that stand under a category. */
    List<Caption> captions(Natural deduction) {
        return terms ? Meaningful.captions(meaning(deduction)) : List.of();
    }
}
