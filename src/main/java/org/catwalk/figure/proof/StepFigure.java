package org.catwalk.figure.proof;

import java.util.ArrayList;
import java.util.List;
import org.catwalk.deduction.Step;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;

/** One step of a trace as an inference: its premises over its conclusion, with side conditions in brackets. */
public final class StepFigure {
    private static final double WIDEST_ITEM = 420;

    private StepFigure() {}

    public static Proof of(Step step) {
        return concluding(step, caption(step.text(), step.fate() == Step.Fate.FAILED ? Ink.FAULT : Ink.FORMULA));
    }

    /** With its conclusion hidden. */
    public static Proof asking(Step step) {
        return concluding(step, caption("?", Ink.FORMULA));
    }

    private static Proof concluding(Step step, Caption conclusion) {
        List<ProofNode> grounds = new ArrayList<>();
        for (Step condition : step.conditions()) {
            grounds.add(ProofNode.leaf(caption("[" + condition.text() + "]", Ink.NOTE), condition.origin()));
        }
        for (Step premise : step.premises()) {
            grounds.add(ProofNode.leaf(caption(premise.text(), Ink.FORMULA), premise.origin()));
        }

        ProofNode root =
                new ProofNode(() -> List.of(conclusion), step.explanation().rule(), grounds, step.origin());
        return new Proof(root, List.of());
    }

    /** Nothing in it folds. The first spot is the conclusion's. */
    public static Drawing draw(Proof step) {
        Drawing drawing = step.draw(Folding.NOTHING);
        List<HitRegion> items =
                drawing.spots().stream().filter(spot -> !spot.folds()).toList();
        return new Drawing(drawing.width(), drawing.height(), drawing.shapes(), items);
    }

    private static Caption caption(String text, Ink ink) {
        return new Caption(text, ink).within(WIDEST_ITEM);
    }
}
