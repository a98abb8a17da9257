package org.catwalk.figure.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Ruler;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.traversal.Trees;

/** A derivation as linguists draw it: root up, with the words in one row at the foot. */
public record SyntaxTree(ProofNode root, List<String> words) implements Figure {
    private static final double BRANCH = 26;

    /** A subtree's width, with its root's centre and its children's place from its left edge. */
    private record Block(ProofNode node, List<Block> children, double width, double centre, double childrenAt) {}

    private record Placed(Block block, double x, double y) {
        Box box() {
            List<Caption> lines = block.node.lines();
            double width = Ruler.POINTS.width(lines);
            return new Box(x + block.centre - width / 2, y, width, Ruler.POINTS.height(lines));
        }

        List<Placed> children() {
            List<Placed> children = new ArrayList<>();
            double left = x + block.childrenAt;
            for (Block child : block.children) {
                children.add(new Placed(child, left, box().bottom() + BRANCH));
                left += child.width + Ruler.POINTS.gap;
            }
            return children;
        }
    }

    private record Indented(ProofNode node, String lead, String under) {}

    @Override
    public Drawing draw(Folding folding) {
        Outline outline = new Outline(root, words, folding);
        Block whole = Trees.fold(root, outline::premises, SyntaxTree::measure);
        List<Placed> nodes = Trees.preorder(new Placed(whole, 0, 0), Placed::children);
        double foot = nodes.stream().mapToDouble(Placed::y).max().orElse(0);
        List<Shape> shapes = new ArrayList<>();
        List<HitRegion> regions = new ArrayList<>();
        double height = 0;
        for (Placed placed : nodes) {
            ProofNode node = placed.block.node;
            Box box = node.isWord() ? new Placed(placed.block, placed.x, foot).box() : placed.box();
            List<Caption> lines = new ArrayList<>(node.lines());
            if (outline.isStub(node)) {
                Collections.reverse(lines);
            }
            shapes.addAll(Ruler.POINTS.stack(lines, box));
            regions.add(outline.region(node, box.grown(4, 1)));
            outline.handle(node, new Box(box.centre() - 12, box.bottom() + 2, 24, BRANCH / 2))
                    .ifPresent(regions::add);
            for (Placed child : placed.children()) {
                boolean word = child.block.node.isWord();
                double top = (word ? foot : child.y) - 2;
                shapes.add(Shape.Line.between(
                        box.centre(), box.bottom() + 2, child.box().centre(), top, word ? Pen.LEADER : Pen.RULE));
            }
            height = Math.max(height, box.bottom());
        }
        return new Drawing(whole.width, height, shapes, regions).following(words);
    }

    private static Block measure(ProofNode node, List<Block> children) {
        double half = Ruler.POINTS.width(node.lines()) / 2;
        if (children.isEmpty()) {
            return new Block(node, children, 2 * half, half, 0);
        }
        double gap = Ruler.POINTS.gap;
        double row = children.stream().mapToDouble(child -> child.width + gap).sum() - gap;
        Block last = children.get(children.size() - 1);
        double centre = (children.get(0).centre + row - last.width + last.centre) / 2;
        double shift = Math.max(0, half - centre);
        return new Block(node, children, shift + Math.max(row, centre + half), shift + centre, shift);
    }

    /** Writes the tree indented, with each word beside its category. */
    @Override
    public String text(int width) {
        return Trees.preorder(new Indented(root, "", ""), parent -> branches(parent, width)).stream()
                .map(line -> line.lead
                        + line.node.oneLine()
                        + line.node.premises().stream()
                                .filter(ProofNode::isWord)
                                .map(word -> "  " + word.oneLine())
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }

    private static List<Indented> branches(Indented parent, int width) {
        List<ProofNode> children =
                parent.node.premises().stream().filter(node -> !node.isWord()).toList();
        String under = parent.under.length() > width / 2 ? "…" : parent.under;
        return IntStream.range(0, children.size())
                .mapToObj(i -> i < children.size() - 1
                        ? new Indented(children.get(i), under + "├─ ", under + "│  ")
                        : new Indented(children.get(i), under + "└─ ", under + "   "))
                .toList();
    }
}
