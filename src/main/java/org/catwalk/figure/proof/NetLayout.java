package org.catwalk.figure.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catwalk.figure.dependency.Arc;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Ruler;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.figure.drawing.Tone;
import org.catwalk.source.Origin;
import org.catwalk.traversal.Trees;

/** Puts all the leaves of a net in one row, the trees under it and the links over it. */
final class NetLayout {
    private static final double GAP = 14;
    private static final double TREE_GAP = 24;
    private static final double ROW = 44;
    private static final double LEVEL = 13;

    /** The lowest link leaves room for the leaves' numbers. */
    private static final double STEM = 12;

    private static final double WIDEST = 260;
    private static final Pen LINK = new Pen(Tone.ACCENT, 1.5, Pen.Dash.SOLID);

    /** A subtree's width, and how many rows under the leaves its root stands. */
    private record Block(NetDiagram.Vertex vertex, Caption label, List<Block> parts, double width, int row) {}

    private final List<Shape> shapes = new ArrayList<>();
    private final List<HitRegion> regions = new ArrayList<>();
    private final List<Box> leaves = new ArrayList<>();
    private final double top;

    private NetLayout(double top) {
        this.top = top;
    }

    static Drawing of(NetDiagram net) {
        Map<NetDiagram.Link, Integer> levels = net.levels();
        // Room for some links is kept from the start, so that the atoms stay put while a student draws the first ones.
        int leaves = net.trees().stream().mapToInt(tree -> tree.leaves().size()).sum();
        int reserved = 2 * levels.size() < leaves ? Math.min(5, leaves / 2) : 0;
        NetLayout layout =
                new NetLayout(STEM + 4 + LEVEL * levels.values().stream().reduce(reserved, Math::max));
        List<Block> blocks = net.trees().stream()
                .map(tree ->
                        Trees.<NetDiagram.Vertex, Block>fold(tree.root(), NetDiagram.Vertex::parts, NetLayout::measure))
                .toList();
        double floor =
                layout.top + ROW * blocks.stream().mapToInt(Block::row).max().orElse(0) + Ink.FORMULA.lineHeight() + 12;
        double x = 0;
        for (int i = 0; i < blocks.size(); i++) {
            x += layout.tree(net.trees().get(i), blocks.get(i), x, floor) + TREE_GAP;
        }
        levels.forEach(layout::link);
        Box page = layout.shapes.stream().map(Shape::bounds).reduce(new Box(0, 0, x - TREE_GAP, 0), Box::union);
        Drawing whole = new Drawing(page.right(), page.bottom(), layout.shapes, layout.regions);
        Box notes = new Box(0, 0, Ruler.POINTS.width(net.notes()), Ruler.POINTS.height(net.notes()));
        return net.notes().isEmpty()
                ? whole
                : Drawing.stack(List.of(
                        whole,
                        new Drawing(notes.width(), notes.height(), Ruler.POINTS.stack(net.notes(), notes), List.of())));
    }

    private static Block measure(NetDiagram.Vertex vertex, List<Block> parts) {
        Caption label = new Caption(vertex.label(), Ink.FORMULA).within(2 * WIDEST);
        double above = parts.stream().mapToDouble(part -> part.width + GAP).sum() - GAP;
        return new Block(
                vertex,
                label,
                parts,
                Math.max(Math.max(label.width(), above), 32),
                parts.stream().mapToInt(part -> part.row + 1).max().orElse(0));
    }

    /** Returns the width that the tree and its foot take. */
    private double tree(NetDiagram.Tree tree, Block block, double x, double floor) {
        List<Caption> foot =
                tree.foot().stream().map(line -> line.within(WIDEST)).toList();
        double own = Ruler.POINTS.width(foot);
        double width = Math.max(block.width, own);
        Box root = place(block, x + (width - block.width) / 2);
        if (!foot.isEmpty()) {
            Box box = new Box(within(root.centre(), own, x, width), floor, own, Ruler.POINTS.height(foot));
            shapes.add(Shape.Line.between(root.centre(), root.bottom() + 1, root.centre(), floor - 1, Pen.LEADER));
            double y = floor;
            for (Caption line : foot) {
                shapes.add(Shape.Text.at(within(root.centre(), line.width(), x, width), y, line));
                y += line.ink().lineHeight();
            }
            regions.add(HitRegion.of(box.grown(4, 1), tree.origin()));
        }
        return width;
    }

    /** Returns the left edge of something that is as near to a centre as its column allows. */
    private static double within(double centre, double own, double left, double width) {
        return Math.max(left, Math.min(centre - own / 2, left + width - own));
    }

    /** Draws a subtree from this left edge, and returns the box of its root. */
    private Box place(Block block, double left) {
        double x = left
                + (block.width
                                - block.parts.stream()
                                        .mapToDouble(part -> part.width + GAP)
                                        .sum()
                                + GAP)
                        / 2;
        List<Box> parts = new ArrayList<>();
        for (Block part : block.parts) {
            parts.add(place(part, x));
            x += part.width + GAP;
        }
        double centre = parts.stream().mapToDouble(Box::centre).average().orElse(left + block.width / 2);
        Shape.Text label = Shape.Text.at(
                within(centre, block.label.width(), left, block.width), top + ROW * block.row, block.label);
        Box box = label.bounds();
        for (int i = 0; i < parts.size(); i++) {
            boolean faulty = block.vertex.faulty() && block.parts.get(i).vertex.faulty();
            Pen pen = new Pen(
                    faulty ? Tone.ALERT : Tone.MUTED,
                    faulty ? 2.5 : 1,
                    block.vertex.dashed() ? Pen.Dash.DASHED : Pen.Dash.SOLID);
            Box part = parts.get(i);
            Stream<Shape.Point> points = Stream.of(
                    new Shape.Point(part.centre(), part.bottom() + 1),
                    new Shape.Point(part.centre(), box.bottom() - ROW + 1),
                    new Shape.Point(box.centre(), box.y() - 1));
            shapes.add(new Shape.Line(points.distinct().toList(), pen, 0));
        }
        shapes.add(label);
        regions.add(new HitRegion(box.grown(3, 1), block.vertex.origin(), Subject.NONE, false, block.vertex.hint()));
        if (parts.isEmpty()) {
            leaves.add(box);
            shapes.add(Shape.Text.at(
                    box.centre() + 3,
                    top - Ink.NOTE.lineHeight() - 1,
                    new Caption(Integer.toString(leaves.size()), Ink.NOTE)));
        }
        return box;
    }

    /** Its region stands for an arc, by which two nets are compared. */
    private void link(NetDiagram.Link link, int level) {
        double left = leaves.get(link.left() - 1).centre();
        double right = leaves.get(link.right() - 1).centre();
        double y = top - STEM - LEVEL * level;
        shapes.add(new Shape.Line(
                List.of(
                        new Shape.Point(left, top - 1),
                        new Shape.Point(left, y),
                        new Shape.Point(right, y),
                        new Shape.Point(right, top - 1)),
                link.faulty() ? new Pen(Tone.ALERT, 2.5, Pen.Dash.SOLID) : LINK,
                8));
        regions.add(new HitRegion(
                new Box(left, y - 4, right - left, 8),
                Origin.NONE,
                new Arc(link.left(), link.right(), "", Arc.Kind.LOCAL),
                false,
                ""));
    }
}
