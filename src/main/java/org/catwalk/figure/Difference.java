package org.catwalk.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.catwalk.figure.dependency.Arc;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Tone;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.limit.Budget;
import org.catwalk.source.Origin;

/** Two drawings, in each of which the parts that the other lacks are framed. It works on figures of any kind. */
public record Difference(Drawing first, Drawing second) {
    public static final Pen MARK = new Pen(Tone.ALERT, 1.5, Pen.Dash.SOLID);

    /** Two proofs may have the same nodes and join them differently, so nodes are compared to this depth at most. */
    private static final int DEEPEST = 3;

    private record Part(Box bounds, String signature) {}

    public static Difference between(Drawing first, Drawing second) {
        for (int depth = 0; depth <= DEEPEST; depth++) {
            List<Part> ones = parts(first, depth);
            List<Part> others = parts(second, depth);
            List<Box> onlyFirst = lacking(ones, others);
            List<Box> onlySecond = lacking(others, ones);
            if (!onlyFirst.isEmpty() || !onlySecond.isEmpty()) {
                return new Difference(marked(first, onlyFirst), marked(second, onlySecond));
            }
        }
        return new Difference(first, second);
    }

    /** The parts are the nodes and arcs, and each text outside those. */
    private static List<Part> parts(Drawing drawing, int depth) {
        List<Part> parts = new ArrayList<>();
        List<Box> covered = new ArrayList<>();
        for (HitRegion region : drawing.regions()) {
            Object subject = region.subject() instanceof Folding.Choice choice ? choice.part() : region.subject();
            boolean foldingHandle = region.folds() && subject.equals(region.subject());
            if (subject instanceof ProofNode node) {
                covered.add(region.bounds());
                if (!foldingHandle && !node.lines().isEmpty()) {
                    parts.add(new Part(region.bounds(), signature(node, depth)));
                }
            } else if (subject instanceof Arc arc) {
                covered.add(region.bounds());
                parts.add(new Part(
                        region.bounds(), arc.head() + " " + arc.dependent() + " " + arc.kind() + " " + arc.label()));
            }
        }
        String before = "";
        for (Shape.Text text : drawing.texts()) {
            Budget.governing().tick();
            Box box = text.bounds();
            if (text.caption().ink() != Ink.RULE
                    && covered.stream().noneMatch(cover -> cover.contains(box.centre(), box.middle()))) {
                // A value means little without the feature that stands before it.
                boolean value = text.caption().ink() == Ink.VALUE;
                parts.add(new Part(
                        box.grown(3, 0),
                        (value || depth > 0 ? before + "\t" : "")
                                + text.caption().text()));
                before = text.caption().text();
            }
        }
        return parts;
    }

    private static String signature(ProofNode node, int depth) {
        Origin origin = node.origin();
        return (origin.hasWords() ? origin.from() + "…" + origin.to() : "") + "\t" + node.oneLine()
                + (depth == 0
                        ? ""
                        : node.premises().stream()
                                .map(premise -> signature(premise, depth - 1))
                                .collect(Collectors.joining("\t", node.rule() + "(", ")")));
    }

    private static List<Box> lacking(List<Part> own, List<Part> others) {
        Map<String, Integer> unmatched = new HashMap<>();
        others.forEach(part -> unmatched.merge(part.signature, 1, Integer::sum));
        List<Box> lacking = new ArrayList<>();
        for (Part part : own) {
            if (unmatched.merge(part.signature, -1, Integer::sum) < 0) {
                lacking.add(part.bounds);
            }
        }
        return lacking;
    }

    private static Drawing marked(Drawing drawing, List<Box> boxes) {
        List<Shape> frames = boxes.stream()
                .<Shape>map(box -> new Shape.Panel(box, null, MARK))
                .toList();
        // A pane starts at the first region, which should be the first difference.
        List<HitRegion> start = boxes.stream()
                .limit(1)
                .map(box -> HitRegion.of(box, Origin.NONE))
                .toList();
        return new Drawing(0, 0, List.of(), start)
                .with(drawing, 0, 0)
                .with(new Drawing(0, 0, frames, List.of()), drawing.width(), drawing.height())
                .framed(5);
    }
}
