package org.catwalk.figure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.figure.drawing.Tone;
import org.catwalk.source.Origin;
import org.jgrapht.Graph;

/** Named nodes in a column, each with its outgoing links listed under it. A link's line has a lane of its own. */
public record Network(Graph<String, Link> graph) implements Figure {
    private static final double ROW = 26;
    private static final double LANE = 12;
    private static final double INDENT = 22;

    /** A click on it hands over its subject. */
    public record Link(String name, boolean chosen, Subject subject) {}

    @Override
    public Drawing draw(Folding folding) {
        Map<String, Box> nodes = new HashMap<>();
        Map<Link, Box> labels = new LinkedHashMap<>();
        List<Shape> shapes = new ArrayList<>();
        double y = 0;
        for (String name : graph.vertexSet()) {
            Shape.Text text = Shape.Text.at(10, y + 3, new Caption(name, Ink.WORD));
            nodes.put(name, text.bounds().grown(10, 3));
            shapes.addAll(List.of(new Shape.Panel(text.bounds().grown(10, 3), Tone.SHADE, Pen.HAIRLINE), text));
            y += ROW + 6;
            for (Link link : graph.outgoingEdgesOf(name)) {
                Shape.Text label =
                        Shape.Text.at(INDENT + 8, y + 3, new Caption((link.chosen ? "✓ " : "") + link.name, Ink.RULE));
                labels.put(link, label.bounds().grown(8, 2));
                shapes.addAll(List.of(
                        new Shape.Panel(label.bounds().grown(8, 2), link.chosen ? Tone.ACCENT_WASH : null, pen(link)),
                        label));
                y += ROW;
            }
            y += 10;
        }
        double lane = shapes.stream()
                        .mapToDouble(shape -> shape.bounds().right())
                        .max()
                        .orElse(0)
                + LANE;
        List<HitRegion> regions = new ArrayList<>();
        for (Map.Entry<Link, Box> label : labels.entrySet()) {
            lane += LANE;
            Link link = label.getKey();
            Box from = requireNonNull(nodes.get(graph.getEdgeSource(link)));
            Box to = requireNonNull(nodes.get(graph.getEdgeTarget(link)));
            double start = label.getValue().y() + label.getValue().height() / 2;
            Shape.Point turn = new Shape.Point(lane, to.y() + to.height() / 2);
            Shape.Point tip = new Shape.Point(to.right() + 2, turn.y());
            shapes.add(new Shape.Line(
                    List.of(
                            new Shape.Point(10, from.bottom()),
                            new Shape.Point(10, start),
                            new Shape.Point(INDENT, start)),
                    Pen.LEADER,
                    0));
            shapes.add(new Shape.Line(
                    List.of(new Shape.Point(label.getValue().right(), start), new Shape.Point(lane, start), turn, tip),
                    pen(link),
                    5));
            shapes.add(Shape.Line.arrowhead(turn, tip, pen(link)));
            regions.add(new HitRegion(label.getValue(), Origin.NONE, link.subject, true, "Click to use " + link.name));
        }
        return new Drawing(lane + 2, y, shapes, regions);
    }

    @Override
    public String text(int width) {
        return graph.edgeSet().stream()
                .map(link -> link.name + ": " + graph.getEdgeSource(link) + " → " + graph.getEdgeTarget(link))
                .collect(Collectors.joining("\n"));
    }

    private static Pen pen(Link link) {
        return link.chosen ? new Pen(Tone.ACCENT, 2, Pen.Dash.SOLID) : new Pen(Tone.MUTED, 1, Pen.Dash.SOLID);
    }
}
