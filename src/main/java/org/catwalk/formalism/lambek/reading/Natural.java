package org.catwalk.formalism.lambek.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.catwalk.category.Category;
import org.catwalk.deduction.Lazy;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Use;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.lexicon.Shapes;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** A natural deduction. It is what a member of an antecedent stands for. */
final class Natural {
    enum Kind {
        LEAF,
        HYPOTHESIS,
        ELIMINATION,
        INTRODUCTION,
        PAIR,
        /** ⊗E: the deduction of a product, then one from its halves. */
        OPENING
    }

    final Kind kind;
    final Category category;
    final List<Natural> premises;
    final Origin origin;
    private final String rule;
    private final int index;
    private final Optional<Use> use;
    private final Supplier<Symbol> symbol;

    /** Of a half of a product: that product's deduction. Its rule is then the projection. */
    private final Optional<Natural> whole;

    private Natural(
            Kind kind,
            Category category,
            String rule,
            List<Natural> premises,
            int index,
            Optional<Use> use,
            Optional<Natural> whole) {
        this.kind = kind;
        this.category = category;
        this.rule = rule;
        this.premises = premises;
        this.index = index;
        this.use = use;
        this.whole = whole;
        this.symbol = new Lazy<>(() -> Symbol.variable(variable(), Shapes.of(category)));
        List<Origin> words = premises.stream()
                .map(premise -> premise.origin)
                .filter(Origin::hasWords)
                .toList();
        this.origin = use.map(Use::origin)
                .orElseGet(() -> words.isEmpty()
                        ? index > 0 ? Origin.ofMark(index) : Origin.NONE
                        : Origin.ofWords(
                                words.stream().mapToInt(Origin::from).min().orElseThrow(),
                                words.stream().mapToInt(Origin::to).max().orElseThrow()));
    }

    static Natural leaf(Use use) {
        return new Natural(Kind.LEAF, use.category(), "", List.of(), 0, Optional.of(use), Optional.empty());
    }

    static Natural hypothesis(Category category, int index) {
        return new Natural(Kind.HYPOTHESIS, category, "", List.of(), index, Optional.empty(), Optional.empty());
    }

    static Natural step(Kind kind, Category category, String rule, int index, List<Natural> premises) {
        return new Natural(kind, category, rule, premises, index, Optional.empty(), Optional.empty());
    }

    List<Natural> halves(int discharge) {
        return IntStream.range(0, 2)
                .mapToObj(i -> new Natural(
                        Kind.HYPOTHESIS,
                        category.parts().get(i),
                        i == 0 ? "fst" : "snd",
                        List.of(),
                        discharge,
                        Optional.empty(),
                        Optional.of(this)))
                .toList();
    }

    List<Use> uses() {
        return Trees.preorder(this, node -> node.premises).stream()
                .flatMap(node -> node.use.stream())
                .toList();
    }

    /** A hypothesis that is still open is a free variable, named by its index. */
    Term term(Function<Use, Term> leaves) {
        return term(leaves, new ArrayList<>());
    }

    private Term term(Function<Use, Term> leaves, List<Integer> binders) {
        return switch (kind) {
            case LEAF -> leaves.apply(use.orElseThrow());
            case HYPOTHESIS ->
                whole.<Term>map(product -> new Term.Application(new Term.Constant(rule), product.term(leaves, binders)))
                        .orElseGet(() -> binders.contains(index)
                                ? new Term.Bound(binders.size() - 1 - binders.lastIndexOf(index))
                                : symbol.get());
            case ELIMINATION -> {
                int functor = rule.startsWith("/") ? 0 : 1;
                yield new Term.Application(
                        premises.get(functor).term(leaves, binders),
                        premises.get(1 - functor).term(leaves, binders));
            }
            case INTRODUCTION -> {
                binders.add(index);
                Term body = premises.get(0).term(leaves, binders);
                binders.remove(binders.size() - 1);
                yield new Term.Abstraction(variable(), body);
            }
            case PAIR ->
                new Term.Pair(
                        premises.get(0).term(leaves, binders), premises.get(1).term(leaves, binders));
            case OPENING -> premises.get(1).term(leaves, binders);
        };
    }

    private String variable() {
        return "x" + Words.subscript(index);
    }

    ProofNode draw(Problem problem, Nodes nodes) {
        return Trees.<Natural, ProofNode>fold(this, node -> node.premises, (node, above) -> {
            boolean supposed = node.kind == Kind.HYPOTHESIS;
            String index = node.index > 0 ? Words.superscript(node.index) : "";
            List<ProofNode> word = node.use
                    .flatMap(Use::entry)
                    .map(entry -> List.of(ProofNode.word(entry.words(), node.origin)))
                    .orElse(above);
            return nodes.of(
                    node,
                    () -> supposed ? "[" + problem.print(node.category) + "]" + index : problem.print(node.category),
                    supposed ? "" : node.rule + index,
                    word);
        });
    }
}
