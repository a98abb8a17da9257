package org.catwalk.figure.dependency;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Ruler;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Tone;

/** Each word under its governor, in a column of its own, so that the words still read from left to right. */
public record DependencyTree(Dependencies structure) implements Figure {
    private static final double GAP = 16;
    private static final double BRANCH = 30;

    @Override
    public Drawing draw(Folding folding) {
        int n = structure.words().size();
        List<List<Caption>> nodes =
                IntStream.rangeClosed(1, n).mapToObj(this::lines).toList();
        double row = nodes.stream().mapToDouble(Ruler.POINTS::height).max().orElse(0) + BRANCH;
        Map<Integer, Integer> depths = structure.depths();
        List<Box> boxes = new ArrayList<>();
        List<Shape> texts = new ArrayList<>();
        List<HitRegion> regions = new ArrayList<>();
        double x = 0;
        for (int word = 1; word <= n; word++) {
            List<Caption> lines = nodes.get(word - 1);
            Box box = new Box(
                    x, depths.getOrDefault(word, 0) * row, Ruler.POINTS.width(lines), Ruler.POINTS.height(lines));
            boxes.add(box);
            texts.add(new Shape.Panel(box.grown(2, 0), Tone.SURFACE, null));
            texts.addAll(Ruler.POINTS.stack(lines, box));
            regions.add(HitRegion.of(box.grown(4, 1), structure.origin(word)));
            x = box.right() + GAP;
        }
        List<Shape> shapes = new ArrayList<>();
        for (Arc arc : structure.arcs()) {
            if (arc.head() > 0) {
                shapes.addAll(branch(boxes.get(arc.head() - 1), boxes.get(arc.dependent() - 1), arc));
            }
        }
        shapes.addAll(texts);
        return new Drawing(
                        x - GAP, boxes.stream().mapToDouble(Box::bottom).max().orElse(0), shapes, regions)
                .following(structure.words());
    }

    @Override
    public String text(int width) {
        return structure.table();
    }

    private List<Caption> lines(int word) {
        List<Caption> lines = new ArrayList<>();
        structure.governors(word).forEach(arc -> lines.add(arc.caption()));
        lines.add(new Caption(structure.words().get(word - 1), Ink.WORD));
        if (!structure.fault(word).isEmpty()) {
            lines.add(new Caption(structure.fault(word), Ink.FAULT));
        }
        return lines;
    }

    private List<Shape> branch(Box head, Box dependent, Arc arc) {
        Shape.Point from = new Shape.Point(head.centre(), head.bottom() + 1);
        Shape.Point to = new Shape.Point(dependent.centre(), dependent.y() - 1);
        if (dependent.y() <= head.y()) {
            boolean rightwards = head.x() < dependent.x();
            from = new Shape.Point(rightwards ? head.right() + 2 : head.x() - 2, head.y() + head.height() / 2);
            to = new Shape.Point(rightwards ? dependent.x() - 3 : dependent.right() + 3, dependent.bottom() - 9);
        }
        Pen pen = arc.pen(structure.isFaulty(arc));
        return List.of(new Shape.Line(List.of(from, to), pen, 0), Shape.Line.arrowhead(from, to, pen));
    }
}
