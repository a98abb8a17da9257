package org.catwalk.semantics.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Tone;
import org.catwalk.limit.Budget;

/** Lays individuals out on a circle, with their names and labels outside it and the arrows inside. */
final class Ring {
    private static final double DOT = 6;
    private static final double SPACING = 86;
    private static final double LEAST_RADIUS = 78;
    private static final double BEND = 15;
    private static final double LOOP = 11;
    private static final double WIDEST_LABEL = 150;
    private static final int MOST_LABELS = 8;
    private static final int CURVE_POINTS = 16;

    /** With more arrows than this, or with no room for one of their labels, a legend tells them apart instead. */
    private static final int MOST_LABELLED = 14;

    private static final List<Tone> TONES = List.of(Tone.ACCENT, Tone.NOTICE, Tone.GOOD, Tone.ALERT, Tone.PLAIN);

    private static final List<Pen.Dash> DASHES = List.of(Pen.Dash.values());

    private record Arrow(String name, Pen pen, String from, String to) {}

    private final Map<String, Datum> names;
    private final Map<String, Datum> labels;
    private final Set<String> lit;
    private final Map<String, Pen> pens = new LinkedHashMap<>();
    private final List<Arrow> arrows = new ArrayList<>();
    private final List<String> order;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Shape> tags = new ArrayList<>();
    private final double radius;
    private boolean crowded;

    Ring(
            List<String> individuals,
            Map<String, Datum> names,
            Map<String, Datum> labels,
            Map<String, Datum> relations,
            Set<String> lit) {
        this.names = names;
        this.labels = labels;
        this.lit = lit;
        relations.forEach((name, rows) -> {
            Pen.Dash dash = DASHES.get(pens.size() / TONES.size() % DASHES.size());
            Pen pen = new Pen(TONES.get(pens.size() % TONES.size()), 1.3, dash);
            pens.put(name, pen);
            rows.parts().stream()
                    .distinct()
                    .forEach(row -> arrows.add(new Arrow(
                            name,
                            pen,
                            row.parts().get(0).toString(),
                            row.parts().get(1).toString())));
        });
        this.order = individuals;
        this.crowded = arrows.size() > MOST_LABELLED;
        this.radius = order.size() == 1 ? 0 : Math.max(LEAST_RADIUS, order.size() * SPACING / (2 * Math.PI));
    }

    Drawing draw() {
        Map<List<String>, Integer> parallel = new HashMap<>();
        for (Arrow arrow : arrows) {
            Budget.governing().tick();
            int rank = parallel.merge(List.of(arrow.from, arrow.to), 1, Integer::sum);
            draw(arrow, arrow.from.equals(arrow.to) ? loop(arrow.from, rank) : curve(arrow, rank));
        }
        shapes.addAll(crowded ? List.of() : tags);
        order.forEach(this::draw);
        if (crowded) {
            legend(bounds());
        }
        Box all = bounds();
        return new Drawing(all.width(), all.height(), shapes, List.of()).moved(-all.x(), -all.y());
    }

    private Box bounds() {
        return shapes.stream().map(Shape::bounds).reduce(Box::union).orElseThrow();
    }

    /** The first individual stands at the left, and the others follow clockwise. */
    private double angle(String individual) {
        return Math.PI + 2 * Math.PI * order.indexOf(individual) / order.size();
    }

    private Shape.Point place(String individual, double outwards) {
        double angle = angle(individual);
        return new Shape.Point((radius + outwards) * Math.cos(angle), (radius + outwards) * Math.sin(angle));
    }

    private void draw(String individual) {
        Shape.Point centre = place(individual, 0);
        boolean shining = lit.contains(individual);
        List<Caption> lines = new ArrayList<>(List.of(new Caption(individual, Ink.WORD)));
        List<String> own = holders(names, individual);
        if (!own.isEmpty()) {
            lines.add(new Caption(String.join(", ", own), Ink.VALUE));
        }
        List<String> predicates = holders(labels, individual);
        predicates.stream().limit(MOST_LABELS).forEach(name -> lines.add(new Caption(name, Ink.TERM)));
        if (predicates.size() > MOST_LABELS) {
            lines.add(new Caption("and " + (predicates.size() - MOST_LABELS) + " more", Ink.NOTE));
        }
        lines.replaceAll(line -> line.within(WIDEST_LABEL));
        double width = lines.stream().mapToDouble(Caption::width).max().orElseThrow() + 14;
        double height =
                lines.stream().mapToDouble(line -> line.ink().lineHeight()).sum() + 6;
        Box card = card(individual, width, height);
        Shape.Point anchor = new Shape.Point(
                Math.max(card.x(), Math.min(card.right(), centre.x())),
                Math.max(card.y(), Math.min(card.bottom(), centre.y())));
        shapes.add(new Shape.Line(List.of(centre, anchor), Pen.HAIRLINE, 0));
        shapes.add(new Shape.Panel(
                card,
                shining ? Tone.NOTICE_WASH : Tone.SHADE,
                shining ? new Pen(Tone.NOTICE, 1.6, Pen.Dash.SOLID) : null));
        double y = card.y() + 3;
        for (Caption line : lines) {
            shapes.add(Shape.Text.centred(card.centre(), y, line));
            y += line.ink().lineHeight();
        }
        shapes.add(dot(centre, shining ? Tone.NOTICE : Tone.PLAIN));
    }

    /** A small circle that is drawn with a pen wider than itself has no hole. */
    private static Shape dot(Shape.Point centre, Tone tone) {
        return new Shape.Line(
                IntStream.rangeClosed(0, CURVE_POINTS + 2)
                        .mapToDouble(i -> 2 * Math.PI * i / CURVE_POINTS)
                        .mapToObj(turn -> new Shape.Point(
                                centre.x() + 0.4 * DOT * Math.cos(turn), centre.y() + 0.4 * DOT * Math.sin(turn)))
                        .toList(),
                new Pen(tone, 1.2 * DOT, Pen.Dash.SOLID),
                0);
    }

    /** Finds the nearest place outside the dot where a card covers no other. */
    private Box card(String individual, double width, double height) {
        double angle = angle(individual);
        double stretch = 1 / Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle)));
        for (double gap = DOT + 5; ; gap += 8) {
            Shape.Point near = place(individual, gap);
            Box card = new Box(
                    near.x() + (stretch * Math.cos(angle) - 1) * width / 2,
                    near.y() + (stretch * Math.sin(angle) - 1) * height / 2,
                    width,
                    height);
            if (shapes.stream()
                    .noneMatch(shape ->
                            shape instanceof Shape.Panel && shape.bounds().meets(card.grown(2, 2)))) {
                return card;
            }
        }
    }

    private static List<String> holders(Map<String, Datum> lines, String individual) {
        Datum wanted = new Datum.Individual(individual);
        return lines.entrySet().stream()
                .filter(line -> line.getValue().equals(wanted)
                        || line.getValue().parts().contains(wanted))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** An arrow bends to its left, so that it never covers the arrow back. */
    private List<Shape.Point> curve(Arrow arrow, int rank) {
        Shape.Point from = place(arrow.from, 0);
        Shape.Point to = place(arrow.to, 0);
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double length = Math.hypot(dx, dy);
        double gap = (DOT + 3) / length;
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(i -> {
                    double along = gap + (1 - 2 * gap) * i / CURVE_POINTS;
                    double aside = 4 * along * (1 - along) * BEND * (rank * 1.25 - 0.5) / length;
                    return new Shape.Point(from.x() + along * dx + aside * dy, from.y() + along * dy - aside * dx);
                })
                .toList();
    }

    private List<Shape.Point> loop(String individual, int rank) {
        double size = LOOP + 10 * (rank - 1);
        Shape.Point centre = place(individual, -size - 2);
        double gap = (DOT + 2) / size;
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(i -> {
                    double turn = angle(individual) + gap + (2 * Math.PI - 2 * gap) * i / CURVE_POINTS;
                    return new Shape.Point(centre.x() + size * Math.cos(turn), centre.y() + size * Math.sin(turn));
                })
                .toList();
    }

    private void draw(Arrow arrow, List<Shape.Point> points) {
        shapes.add(new Shape.Line(points, arrow.pen, 0));
        shapes.add(Shape.Line.arrowhead(points.get(CURVE_POINTS - 1), points.get(CURVE_POINTS), arrow.pen));
        if (crowded) {
            return;
        }
        Caption name = new Caption(arrow.name, Ink.LOCAL_ARC).within(WIDEST_LABEL);
        boolean loop = arrow.from.equals(arrow.to);
        double inwards = angle(arrow.from) + Math.PI;
        List<Shape.Text> places = IntStream.of(8, 6, 10, 5, 11, 4, 12)
                .mapToObj(points::get)
                .map(point -> Shape.Text.centred(
                        point.x() + (loop ? Math.cos(inwards) * (name.width() / 2 + 4) : 0),
                        point.y()
                                + (loop ? Math.sin(inwards) * 10 : 0)
                                - name.ink().lineHeight() / 2,
                        name))
                .toList();
        Optional<Shape.Text> tag = places.stream()
                .filter(text -> tags.stream()
                        .noneMatch(other -> other.bounds().meets(text.bounds().grown(2, 0))))
                .findFirst();
        crowded = tag.isEmpty();
        tag.ifPresent(text ->
                tags.addAll(List.of(new Shape.Panel(text.bounds().grown(2, -1), Tone.SURFACE, null), text)));
    }

    private void legend(Box picture) {
        double y = picture.bottom() + 14;
        for (Map.Entry<String, Pen> relation : pens.entrySet()) {
            Shape.Text name = Shape.Text.at(
                    picture.x() + 42, y, new Caption(relation.getKey(), Ink.LOCAL_ARC).within(WIDEST_LABEL));
            Shape.Point from = new Shape.Point(picture.x(), name.bounds().middle());
            Shape.Point to = new Shape.Point(picture.x() + 34, name.bounds().middle());
            shapes.addAll(List.of(
                    name,
                    new Shape.Line(List.of(from, to), relation.getValue(), 0),
                    Shape.Line.arrowhead(from, to, relation.getValue())));
            y += 20;
        }
    }
}
