package org.catwalk.formalism.pcg.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.catwalk.category.Category;
import org.catwalk.category.Connective;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** The tree itself as a proof, with each category under the final substitution. */
final class NaturalDeduction {
    private static final int LONGEST_BINDINGS = 60;

    private final Typing typing;
    private final boolean terms;

    NaturalDeduction(Typing typing, boolean terms) {
        this.typing = typing;
        this.terms = terms;
    }

    /** Above a polymorphic leaf stand its entry and bindings. */
    ProofNode proof() {
        return Trees.fold(typing.root(), Phrase::children, (phrase, premises) -> node(phrase, premises, true));
    }

    ProofNode tree() {
        return Trees.fold(typing.root(), Phrase::children, (phrase, premises) -> node(phrase, premises, false));
    }

    /** The category, and under it the meaning if meanings are wanted. */
    static List<Caption> lines(String formula, Phrase phrase, Typing typing, boolean terms) {
        Caption first = new Caption(formula, Ink.FORMULA);
        return terms ? List.of(first, new Caption(typing.meaning(phrase).display(), Ink.TERM)) : List.of(first);
    }

    private ProofNode node(Phrase phrase, List<ProofNode> premises, boolean bindings) {
        Supplier<List<Caption>> lines = () -> lines(print(phrase.category()), phrase, typing, terms);
        if (!phrase.isLeaf()) {
            String rule = phrase.connective().symbol() + (phrase.connective() == Connective.PRODUCT ? "I" : "E");
            return new ProofNode(lines, rule, premises, phrase.origin());
        }
        List<ProofNode> word = List.of(ProofNode.word(phrase.entry().words(), phrase.origin()));
        String bound = bindings ? bindings(phrase) : "";
        if (bound.isEmpty()) {
            return new ProofNode(lines, "", word, phrase.origin());
        }
        Caption written = new Caption(typing.task().lexicon().print(phrase.entry()), Ink.FORMULA);
        ProofNode entry = new ProofNode(() -> List.of(written), "", word, phrase.origin());
        return new ProofNode(lines, bound, List.of(entry), phrase.origin());
    }

    private String bindings(Phrase leaf) {
        List<String> names = leaf.entry().variableNames();
        List<String> bindings = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String value = print(typing.task().categories().variable(leaf.firstVariable() + i));
            if (!value.equals(names.get(i))) {
                bindings.add(names.get(i) + " := " + Words.cut(value, LONGEST_BINDINGS));
            }
        }
        return String.join(", ", bindings);
    }

    private String print(Category category) {
        return typing.printer().print(typing.resolved(category));
    }
}
