package org.catwalk.figure.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;

/** Draws one step of a trace, or the schema of its rule, as premises over a conclusion. */
public final class StepFigure {
    private static final double WIDEST_ITEM = 420;

    private StepFigure() {}

    public static Proof of(Step step) {
        return of(step, Step::text);
    }

    /** Draws the step with this text for each item. Side conditions stand in brackets. */
    public static Proof of(Step step, Function<Step, String> text) {
        List<ProofNode> grounds = new ArrayList<>();
        for (Step condition : step.conditions()) {
            grounds.add(ProofNode.leaf(caption("[" + text.apply(condition) + "]", Ink.NOTE), condition.origin()));
        }
        for (Step premise : step.premises()) {
            grounds.add(ProofNode.leaf(caption(text.apply(premise), Ink.FORMULA), premise.origin()));
        }
        Caption conclusion = caption(text.apply(step), step.fate() == Step.Fate.FAILED ? Ink.FAULT : Ink.FORMULA);
        return new Proof(
                new ProofNode(() -> List.of(conclusion), step.explanation().rule(), grounds, step.origin()), List.of());
    }

    /** Draws the categories of the phrases that a step combines, over a question mark. */
    public static Proof asking(Step step, List<Step> phrases, List<String> words) {
        List<ProofNode> premises = new ArrayList<>();
        for (Step premise : phrases) {
            Constituent phrase = premise.constituent().orElseThrow();
            List<ProofNode> covered = phrase.from() < 0
                    ? List.of()
                    : List.of(ProofNode.word(words.subList(phrase.from(), phrase.to()), phrase.origin()));
            premises.add(new ProofNode(
                    () -> List.of(caption(phrase.category(), Ink.FORMULA)), "", covered, premise.origin()));
        }
        return new Proof(
                new ProofNode(
                        () -> List.of(caption("?", Ink.FORMULA)),
                        step.explanation().rule(),
                        premises,
                        step.origin()),
                words);
    }

    /** Draws a rule as a book prints it, with its conditions under the conclusion. */
    public static Proof of(Schema schema) {
        List<ProofNode> premises = schema.premises().stream()
                .map(premise -> ProofNode.leaf(new Caption(premise, Ink.VALUE), Origin.NONE))
                .toList();
        List<Caption> lines = new ArrayList<>(List.of(new Caption(schema.conclusion(), Ink.VALUE)));
        schema.conditions().stream()
                .flatMap(condition -> Words.wrapped(condition, 40).stream())
                .forEach(line -> lines.add(new Caption(line, Ink.NOTE)));
        return new Proof(new ProofNode(() -> lines, schema.name(), premises, Origin.NONE), List.of());
    }

    /** Lays one of these out so that nothing in it folds. The first region is the conclusion's. */
    public static Drawing draw(Proof step) {
        return step.draw(Folding.NOTHING).keeping(region -> !region.folds());
    }

    private static Caption caption(String text, Ink ink) {
        return new Caption(text, ink).within(WIDEST_ITEM);
    }
}
