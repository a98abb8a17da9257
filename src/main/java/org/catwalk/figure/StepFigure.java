package org.catwalk.figure;

import java.util.ArrayList;
import java.util.List;
import org.catwalk.deduction.Step;

/** One step of a trace as an inference: its premises over its conclusion, with side conditions in brackets. */
public final class StepFigure {
    private static final double WIDEST_ITEM = 420;

    private StepFigure() {}

    /** The first spot is the conclusion's. */
    public static Drawing of(Step step) {
        List<ProofNode> grounds = new ArrayList<>();
        for (Step condition : step.conditions()) {
            grounds.add(ProofNode.leaf(caption("[" + condition.text() + "]", Ink.NOTE), condition.origin()));
        }
        for (Step premise : step.premises()) {
            grounds.add(ProofNode.leaf(caption(premise.text(), Ink.FORMULA), premise.origin()));
        }
        Caption conclusion = caption(step.text(), step.fate() == Step.Fate.FAILED ? Ink.FAULT : Ink.FORMULA);
        ProofNode root = new ProofNode(() -> List.of(conclusion), step.account().rule(), grounds, step.origin());
        Drawing drawing = ProofLayout.of(root, List.of(), new Outline(), Ruler.POINTS);
        List<Spot> items =
                drawing.spots().stream().filter(spot -> !spot.folds()).toList();
        return new Drawing(drawing.width(), drawing.height(), drawing.shapes(), items);
    }

    private static Caption caption(String text, Ink ink) {
        return new Caption(text, ink).within(WIDEST_ITEM);
    }
}
