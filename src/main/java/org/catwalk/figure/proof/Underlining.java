package org.catwalk.figure.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.catwalk.figure.drawing.TextGrid;
import org.catwalk.source.Origin;
import org.catwalk.traversal.Trees;

/**
 * A derivation as Steedman draws it: the words on top, and under each phrase a line with the combinator at its end.
 * The leaves are the words, and every node but a row stands for some.
 */
public record Underlining(ProofNode root, List<String> words) implements Figure {
    /** Lists the nodes from the lexical categories down to the root, each level from left to right. */
    public List<List<ProofNode>> levels() {
        List<List<ProofNode>> levels = new ArrayList<>();
        Trees.<ProofNode, Integer>fold(root, ProofNode::premises, (node, above) -> {
            int level = node.origin().hasWords() ? above.stream().reduce(-2, Math::max) + 1 : -1;
            if (level == levels.size()) {
                levels.add(new ArrayList<>());
            }
            if (level >= 0) {
                levels.get(level).add(node);
            }
            return level;
        });
        return levels;
    }

    @Override
    public Drawing draw(Folding folding) {
        return draw(Ruler.POINTS);
    }

    @Override
    public String text(int width) {
        Drawing drawing = draw(Ruler.CELLS);
        return drawing.width() <= width ? TextGrid.paint(drawing) : new Proof(root, words).text(0);
    }

    private Drawing draw(Ruler ruler) {
        List<List<ProofNode>> levels = levels();
        double[] edges = edges(levels, ruler);
        double gap = gap(ruler);
        List<Shape> shapes = new ArrayList<>();
        List<HitRegion> regions = new ArrayList<>();
        double y = ruler.height(new Caption("", Ink.WORD));
        for (int i = 0; i < words.size(); i++) {
            Box box = new Box(edges[i], 0, edges[i + 1] - edges[i] - gap, y);
            shapes.addAll(ruler.stack(List.of(new Caption(words.get(i), Ink.WORD)), box));
            regions.add(HitRegion.of(box, Origin.ofWords(i, i + 1)));
        }
        double bar = ruler == Ruler.POINTS ? 14 : 1;
        for (List<ProofNode> level : levels) {
            for (ProofNode node : level) {
                double left = edges[node.origin().from()];
                double right = edges[node.origin().to()] - gap;
                Caption rule = new Caption(node.rule(), Ink.RULE);
                double end = right - ruler.width(rule);
                double middle = y + bar / 2;
                shapes.add(Shape.Line.between(left, middle, end, middle, Pen.RULE));
                if (!node.rule().isEmpty()) {
                    shapes.add(new Shape.Text(
                            new Box(end, middle - ruler.height(rule) / 2, right - end, ruler.height(rule)), rule));
                }
                double width = ruler.width(node.lines());
                Box box =
                        new Box(left + ruler.centring(width, right - left), y + bar, width, ruler.height(node.lines()));
                shapes.addAll(ruler.stack(node.lines(), box));
                regions.add(new HitRegion(box.grown(4, 1), node.origin(), node, false, ""));
            }
            y += bar
                    + level.stream()
                            .mapToDouble(node -> ruler.height(node.lines()))
                            .max()
                            .orElse(0);
        }
        return new Drawing(edges[words.size()] - gap, y, shapes, regions).following(words);
    }

    private static double gap(Ruler ruler) {
        return Math.ceil(ruler.gap * 0.6);
    }

    /** A phrase that is wider than its words widens them evenly. */
    private double[] edges(List<List<ProofNode>> levels, Ruler ruler) {
        double[] edges = new double[words.size() + 1];
        Arrays.setAll(edges, i -> i == 0 ? 0 : ruler.width(new Caption(words.get(i - 1), Ink.WORD)) + gap(ruler));
        for (ProofNode node : levels.stream().flatMap(List::stream).toList()) {
            int from = node.origin().from();
            int to = node.origin().to();
            double need = Math.max(ruler.width(node.lines()), 2 * ruler.width(new Caption(node.rule(), Ink.RULE)))
                    + gap(ruler);
            double share =
                    Math.ceil((need - Arrays.stream(edges, from + 1, to + 1).sum()) / (to - from));
            for (int i = from + 1; i <= to && share > 0; i++) {
                edges[i] += share;
            }
        }
        Arrays.parallelPrefix(edges, Double::sum);
        return edges;
    }
}
