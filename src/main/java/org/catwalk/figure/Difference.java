package org.catwalk.figure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.catwalk.figure.dependency.Arc;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.figure.drawing.Tone;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.limit.Budget;
import org.catwalk.source.Origin;

/** Two drawings, in each of which the parts that the other lacks are framed. It works on figures of any kind. */
public record Difference(Drawing first, Drawing second) {
    public static final Pen MARK = new Pen(Tone.ALERT, 1.5, Pen.Dash.SOLID);

    /** Two proofs may have the same nodes and join them differently, so nodes are compared to this depth at most. */
    private static final int DEEPEST = 3;

    /** The parent is the signature of the feature whose value holds the part, if there is one. */
    private record Part(Box bounds, String signature, String parent) {
        Part(Box bounds, String signature) {
            this(bounds, signature, "");
        }
    }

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
            Subject subject = region.subject() instanceof Folding.Choice choice ? choice.part() : region.subject();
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
        // A feature or a value means little without the features that lead to it.
        Deque<Part> path = new ArrayDeque<>();
        String before = "";
        for (Shape.Text text : drawing.texts()) {
            Budget.governing().tick();
            Box box = text.bounds().grown(3, 0);
            Ink ink = text.caption().ink();
            while (!path.isEmpty() && path.element().bounds.x() >= box.x()) {
                path.pop();
            }
            // The numbers of a matrix's tags count only where nothing else differs.
            boolean counts = ink != Ink.RULE || (depth > 0 && !path.isEmpty());
            if (counts && covered.stream().noneMatch(cover -> cover.contains(box.centre(), box.middle()))) {
                String parent = path.isEmpty() ? "" : path.element().signature;
                String context = path.isEmpty() && depth > 0 ? before : parent;
                Part part = new Part(box, context + "\t" + text.caption().text(), parent);
                parts.add(part);
                before = text.caption().text();
                if (ink == Ink.FEATURE) {
                    path.push(part);
                }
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
        Set<String> present = Set.copyOf(unmatched.keySet());
        List<Box> lacking = new ArrayList<>();
        for (Part part : own) {
            // Of a feature that the other matrix lacks, only the name is framed and not all that is inside it.
            if (unmatched.merge(part.signature, -1, Integer::sum) < 0
                    && (part.parent.isEmpty() || present.contains(part.parent))) {
                lacking.add(part.bounds);
            }
        }
        return lacking;
    }

    private static Drawing marked(Drawing drawing, List<Box> boxes) {
        return drawing.marking(boxes, MARK).framed(5);
    }
}
