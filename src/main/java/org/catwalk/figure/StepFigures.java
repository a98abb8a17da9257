package org.catwalk.figure;

import java.util.ArrayList;
import java.util.List;
import org.catwalk.deduction.Step;
import org.catwalk.tree.Trees;
/** The steps of a trace as proofs. A side condition stands in brackets. */
public final class StepFigures {
    private static final double WIDEST_ITEM = 420;

    private StepFigures() {}

    /** One inference: its premises over its conclusion. */
    public static Proof inference(Step step, List<String> words) {
        List<ProofNode> premises = step.premises().stream()
                .map(premise -> ProofNode.leaf(caption(premise.text(), Ink.FORMULA), premise.origin()))
                .toList();
        return new Proof(node(step, premises), words);
    }

    /** How the step's item was derived, down to the axioms. */
    public static Proof derivation(Step step, List<String> words) {
        return new Proof(Trees.foldShared(step, Step::premises, StepFigures::node), words);
    }

    private static ProofNode node(Step step, List<ProofNode> premises) {
        List<ProofNode> grounds = new ArrayList<>();
        for (Step condition : step.conditions()) {
            grounds.add(ProofNode.leaf(caption("[" + condition.text() + "]", Ink.NOTE), condition.origin()));
        }
        grounds.addAll(premises);
        Ink ink = step.fate() == Step.Fate.FAILED ? Ink.FAULT : Ink.FORMULA;
        return new ProofNode(() -> List.of(caption(step.text(), ink)), step.account().rule(), grounds, step.origin());
    }

    private static Caption caption(String text, Ink ink) {
        return new Caption(text, ink).within(WIDEST_ITEM);
    }
}
