package org.catwalk.formalism.pcg.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.catwalk.category.Category;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/** The tree itself as a proof, with each category under the final substitution. */
final class NaturalDeduction {
    private static final int LONGEST_BINDINGS = 60;

    private final Typing typing;
    private final Nodes nodes;

    NaturalDeduction(Nodes nodes) {
        this.typing = nodes.typing();
        this.nodes = nodes;
    }

    /** Above a polymorphic leaf stand its entry and bindings. */
    ProofNode proof() {
        return Trees.fold(typing.root(), Phrase::children, (phrase, premises) -> node(phrase, premises, true));
    }

    ProofNode tree() {
        return Trees.fold(typing.root(), Phrase::children, (phrase, premises) -> node(phrase, premises, false));
    }

    private ProofNode node(Phrase phrase, List<ProofNode> premises, boolean bindings) {
        Supplier<String> formula = () -> print(phrase.category());
        if (!phrase.isLeaf()) {
            return nodes.of(phrase, formula, phrase.rule().title(), premises);
        }
        List<ProofNode> word = List.of(ProofNode.word(phrase.entry().words(), phrase.origin()));
        String bound = bindings ? bindings(phrase) : "";
        if (bound.isEmpty()) {
            return nodes.of(phrase, formula, "", word);
        }
        Caption written = new Caption(typing.problem().lexicon().print(phrase.entry()), Ink.FORMULA);
        ProofNode entry = new ProofNode(() -> List.of(written), "", word, phrase.origin());
        return nodes.of(phrase, formula, bound, List.of(entry));
    }

    private String bindings(Phrase leaf) {
        List<String> names = leaf.entry().variableNames();
        List<String> bindings = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String value = print(typing.problem().categories().variable(leaf.firstVariable() + i));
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
