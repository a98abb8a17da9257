package org.catwalk.figure.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Tone;

/** Draws a proof's links over its top, as right-angled lines that rise where nothing of the proof stands. */
final class LinkLayout {
    /** Where a line may leave a step: from the end of its rule's name, level as far as its subproof's right edge. */
    record Exit(double x, double y, double edge) {}

    private record Route(Exit left, Exit right, Caption label) {}

    private static final Pen PEN = new Pen(Tone.NOTICE, 1.3, Pen.Dash.DASHED);
    private static final double LEVEL = 20;
    private static final double LANE = 5;
    private static final int LANES = 4;

    private final List<Box> taken = new ArrayList<>();
    private final Map<Double, Integer> lanes = new HashMap<>();

    private LinkLayout() {}

    /** A link with an end that is folded away is left out. */
    static Drawing add(Drawing proof, List<Proof.Link> links, Map<ProofNode, Exit> exits) {
        List<Route> routes = new ArrayList<>();
        for (Proof.Link link : links) {
            Exit one = exits.get(link.one());
            Exit other = exits.get(link.other());
            if (one != null && other != null) {
                Caption label = new Caption(link.label(), Ink.ANCHOR_ARC);
                routes.add(one.edge <= other.edge ? new Route(one, other, label) : new Route(other, one, label));
            }
        }
        routes.sort(Comparator.comparingDouble(route -> route.right.edge - route.left.edge));
        LinkLayout layout = new LinkLayout();
        List<Shape> shapes = new ArrayList<>(proof.shapes());
        routes.forEach(route -> shapes.addAll(layout.draw(route)));
        Box page = layout.taken.stream().reduce(new Box(0, 0, proof.width(), proof.height()), Box::union);
        return new Drawing(page.width(), page.height(), shapes, proof.regions()).moved(-page.x(), -page.y());
    }

    private List<Shape> draw(Route route) {
        double left = lane(route.left);
        double right = lane(route.right);
        Box reach = new Box(Math.min(left, right), 0, Math.abs(right - left), 0)
                .union(Shape.Text.centred((left + right) / 2, 0, route.label).bounds())
                .grown(4, 0);
        double y = taken.stream()
                        .filter(box -> box.x() <= reach.right() && reach.x() <= box.right())
                        .mapToDouble(box -> box.y() + LEVEL / 2)
                        .min()
                        .orElse(6)
                - LEVEL;
        taken.add(new Box(reach.x(), y - LEVEL / 2, reach.width(), LEVEL));
        Shape.Text label =
                Shape.Text.centred((left + right) / 2, y - route.label.ink().lineHeight() / 2, route.label);
        List<Shape.Point> points = List.of(
                new Shape.Point(route.left.x + 2, route.left.y),
                new Shape.Point(left, route.left.y),
                new Shape.Point(left, y),
                new Shape.Point(right, y),
                new Shape.Point(right, route.right.y),
                new Shape.Point(route.right.x + 2, route.right.y));
        return List.of(
                new Shape.Line(points, PEN, 0),
                new Shape.Panel(label.bounds().grown(3, -1), Tone.SURFACE, null),
                label);
    }

    private double lane(Exit exit) {
        return exit.edge + 2 + LANE * ((lanes.merge(exit.edge, 1, Integer::sum) - 1) % LANES + 1);
    }
}
