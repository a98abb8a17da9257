package org.catwalk.figure.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Ruler;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.traversal.Trees;

/** Premises over a bar, the conclusion centred under it and the rule's name at its right. */
final class ProofLayout {
    /** A subproof's size, with the places of its parts from its left edge. */
    private record Block(
            ProofNode node,
            List<Block> premises,
            double width,
            double height,
            double premisesAt,
            double barAt,
            double barWidth,
            double conclusionAt,
            double conclusionWidth) {}

    private record Placed(Block block, double x, double bottom) {}

    private final Outline outline;
    private final Ruler ruler;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<HitRegion> regions = new ArrayList<>();
    private final Map<ProofNode, LinkLayout.Exit> exits = new HashMap<>();

    private ProofLayout(Outline outline, Ruler ruler) {
        this.outline = outline;
        this.ruler = ruler;
    }

    static Drawing of(ProofNode root, List<Proof.Link> links, Outline outline, Ruler ruler) {
        ProofLayout layout = new ProofLayout(outline, ruler);
        Block whole = Trees.fold(root, outline::premises, layout::measure);
        Trees.preorder(new Placed(whole, 0, whole.height), layout::premises).forEach(layout::draw);
        Drawing proof = new Drawing(whole.width, whole.height, layout.shapes, layout.regions);
        return links.isEmpty() ? proof : LinkLayout.add(proof, links, layout.exits);
    }

    private Block measure(ProofNode node, List<Block> premises) {
        double own = ruler.width(node.lines());
        double row =
                premises.stream().mapToDouble(block -> block.width + ruler.gap).sum() - ruler.gap;
        double from = 0;
        double to = own;
        if (!premises.isEmpty()) {
            Block last = premises.get(premises.size() - 1);
            from = premises.get(0).conclusionAt;
            to = row - last.width + last.conclusionAt + last.conclusionWidth;
        }
        double conclusion = from + ruler.centring(own, to - from);
        double barAt = Math.min(from, conclusion);
        double barEnd = Math.max(to, conclusion + own);
        double shift = Math.max(0, -barAt);
        double name = node.rule().isEmpty() ? 0 : ruler.space + ruler.width(name(node));
        double above = premises.stream().mapToDouble(Block::height).max().orElse(headroom(node));
        return new Block(
                node,
                premises,
                shift + Math.max(row, barEnd + name),
                above + (node.hasBar() ? ruler.bar : 0) + ruler.height(node.lines()),
                shift,
                shift + barAt,
                barEnd - barAt,
                shift + conclusion,
                own);
    }

    /** The name of an axiom stands higher than its bar. */
    private double headroom(ProofNode node) {
        return node.hasBar() ? (ruler.height(name(node)) - ruler.bar) / 2 : 0;
    }

    private List<Placed> premises(Placed placed) {
        List<Placed> premises = new ArrayList<>();
        double x = placed.x + placed.block.premisesAt;
        for (Block premise : placed.block.premises) {
            premises.add(new Placed(
                    premise,
                    x,
                    placed.bottom
                            - ruler.height(placed.block.node.lines())
                            - (placed.block.node.hasBar() ? ruler.bar : 0)));
            x += premise.width + ruler.gap;
        }
        return premises;
    }

    private void draw(Placed placed) {
        Block block = placed.block;
        ProofNode node = block.node;
        double height = ruler.height(node.lines());
        Box conclusion = new Box(placed.x + block.conclusionAt, placed.bottom - height, block.conclusionWidth, height);
        shapes.addAll(ruler.stack(node.lines(), conclusion));
        regions.add(outline.region(node, conclusion.grown(4, 1)));
        if (!node.hasBar()) {
            return;
        }
        double y = conclusion.y() - ruler.bar / 2;
        double left = placed.x + block.barAt;
        double right = left + block.barWidth;
        shapes.add(Shape.Line.between(left, y, right, y, node.rule().isEmpty() ? Pen.LEADER : Pen.RULE));
        if (!node.rule().isEmpty()) {
            Caption name = name(node);
            Box box = new Box(right + ruler.space, y - ruler.height(name) / 2, ruler.width(name), ruler.height(name));
            shapes.add(new Shape.Text(box, name));
            exits.put(node, new LinkLayout.Exit(box.right(), y, placed.x + block.width));
            outline.handle(node, box.grown(2, 0)).ifPresent(regions::add);
        }
    }

    private static Caption name(ProofNode node) {
        return new Caption(node.rule(), Ink.RULE);
    }
}
