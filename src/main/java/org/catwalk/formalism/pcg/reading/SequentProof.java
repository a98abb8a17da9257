package org.catwalk.formalism.pcg.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Compound;
import org.catwalk.category.Unifier;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.formalism.pcg.rule.Elimination;
import org.catwalk.source.Origin;
import org.catwalk.traversal.Trees;

/** A tree as a proof in the paper's own calculus (its Figs 1 and 2): axioms, the shifting rules S and the cuts C. */
final class SequentProof {
    private static final int LONGEST_ANTECEDENT = 7;

    /** A proof of "the categories of these leaves → the phrase's category". */
    private record Proved(Phrase phrase, ProofNode proof, int firstLeaf, int endLeaf) {}

    private final Typing typing;
    private final Nodes nodes;
    private final CategoryPrinter printer;
    private final List<Category> leaves = new ArrayList<>();

    SequentProof(Nodes nodes) {
        this.typing = nodes.typing();
        this.nodes = nodes;
        this.printer = typing.printer();
    }

    ProofNode proof() {
        return Trees.fold(typing.root(), Phrase::children, this::prove).proof;
    }

    private Proved prove(Phrase phrase, List<Proved> parts) {
        if (phrase.isLeaf()) {
            leaves.add(phrase.category());
            ProofNode word = ProofNode.word(phrase.entry().words(), phrase.origin());
            return conclude(phrase, "Id", List.of(word), leaves.size() - 1);
        }
        Proved left = parts.get(0);
        Proved right = parts.get(1);
        if (!(phrase.rule() instanceof Elimination rule)) {
            List<Category> second = List.of(right.phrase.category());
            ProofNode axiom =
                    aside(() -> sequent(List.of(left.phrase.category()), second, phrase.category()), "⊗", List.of());
            ProofNode half =
                    aside(() -> sequent(antecedent(left), second, phrase.category()), "C2", List.of(left.proof, axiom));
            return conclude(phrase, "C1", List.of(half, right.proof), left.firstLeaf);
        }
        boolean forward = rule == Elimination.FORWARD;
        Proved functor = rule.functor(left, right);
        Proved argument = rule.argument(left, right);
        Compound slash = requireNonNull(rule.asFunctor(
                functor.phrase.category(),
                phrase.firstVariable(),
                typing.problem().categories()));
        List<Category> sought = List.of(slash.argument());
        ProofNode shifted = aside(
                () -> forward
                        ? sequent(antecedent(functor), sought, slash.result())
                        : sequent(sought, antecedent(functor), slash.result()),
                (forward ? "S1" : "S2") + bindings(functor.phrase.category(), slash, ""),
                List.of(functor.proof));
        String cut = (forward ? "C1" : "C2") + bindings(slash.argument(), argument.phrase.category(), "′");
        return conclude(
                phrase,
                cut,
                forward ? List.of(shifted, argument.proof) : List.of(argument.proof, shifted),
                left.firstLeaf);
    }

    /** Returns the mark and the unifier, or nothing if that binds nothing. */
    private String bindings(Category sought, Category found, String mark) {
        Unifier unifier = new Unifier(typing.problem().categories());
        return unifier.unify(sought, found) && !unifier.bound().isEmpty() ? mark + "  " + printer.print(unifier) : "";
    }

    private Proved conclude(Phrase phrase, String rule, List<ProofNode> premises, int firstLeaf) {
        int endLeaf = leaves.size();
        Supplier<String> formula = () -> sequent(leaves.subList(firstLeaf, endLeaf), List.of(), phrase.category());
        return new Proved(phrase, nodes.of(phrase, formula, rule, premises), firstLeaf, endLeaf);
    }

    /** Makes the node of a sequent that belongs to no phrase of the sentence. */
    private static ProofNode aside(Supplier<String> sequent, String rule, List<ProofNode> premises) {
        return new ProofNode(() -> List.of(new Caption(sequent.get(), Ink.FORMULA)), rule, premises, Origin.NONE);
    }

    private List<Category> antecedent(Proved proved) {
        return leaves.subList(proved.firstLeaf, proved.endLeaf);
    }

    private String sequent(List<Category> first, List<Category> second, Category succedent) {
        return Stream.concat(abridged(first), abridged(second)).collect(Collectors.joining(", ")) + " → "
                + printer.print(succedent);
    }

    private Stream<String> abridged(List<Category> categories) {
        int n = categories.size();
        return n <= LONGEST_ANTECEDENT
                ? categories.stream().map(printer::print)
                : Stream.of(printer.print(categories.get(0)), "…", printer.print(categories.get(n - 1)));
    }
}
