package org.catwalk.figure.drawing;

import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** What a painter has to know how to paint. */
public sealed interface Shape {
    Box bounds();

    Shape moved(double dx, double dy);

    /** Returns the shape as it lies when a page of this width is turned over. */
    Shape mirrored(double page);

    /** The caption fills its box. */
    record Text(Box bounds, Caption caption) implements Shape {
        public static Text at(double x, double y, Caption caption) {
            return new Text(new Box(x, y, caption.width(), caption.ink().lineHeight()), caption);
        }

        public static Text centred(double centre, double y, Caption caption) {
            return at(centre - caption.width() / 2, y, caption);
        }

        @Override
        public Text moved(double dx, double dy) {
            return new Text(bounds.moved(dx, dy), caption);
        }

        @Override
        public Text mirrored(double page) {
            return new Text(bounds.mirrored(page), caption);
        }

        public double baseline() {
            return bounds.y() + bounds.height() / 2 + caption.ink().size() * 0.35;
        }
    }

    record Point(double x, double y) {}

    /** Straight lines through the points, with corners rounded to the radius. */
    record Line(List<Point> points, Pen pen, double radius) implements Shape {
        public static Line between(double x1, double y1, double x2, double y2, Pen pen) {
            return new Line(List.of(new Point(x1, y1), new Point(x2, y2)), pen, 0);
        }

        /** Makes the arrowhead of a line that comes from one point to the other. */
        public static Line arrowhead(Point from, Point tip, Pen pen) {
            double back = Math.atan2(from.y - tip.y, from.x - tip.x);
            DoubleFunction<Point> barb =
                    turn -> new Point(tip.x + 7 * Math.cos(back + turn), tip.y + 7 * Math.sin(back + turn));
            return new Line(
                    List.of(barb.apply(-0.42), tip, barb.apply(0.42)),
                    new Pen(pen.tone(), pen.width(), Pen.Dash.SOLID),
                    0);
        }

        @Override
        public Line moved(double dx, double dy) {
            return new Line(
                    points.stream()
                            .map(point -> new Point(point.x + dx, point.y + dy))
                            .toList(),
                    pen,
                    radius);
        }

        @Override
        public Line mirrored(double page) {
            return new Line(
                    points.stream()
                            .map(point -> new Point(page - point.x, point.y))
                            .toList(),
                    pen,
                    radius);
        }

        @Override
        public Box bounds() {
            return points.stream()
                    .map(point -> new Box(point.x(), point.y(), 0, 0))
                    .reduce(Box::union)
                    .orElseThrow();
        }
    }

    /** A rectangle with rounded corners. */
    record Panel(Box bounds, @Nullable Tone fill, @Nullable Pen border) implements Shape {
        public static final double CORNER = 7;

        @Override
        public Panel mirrored(double page) {
            return new Panel(bounds.mirrored(page), fill, border);
        }

        @Override
        public Panel moved(double dx, double dy) {
            return new Panel(bounds.moved(dx, dy), fill, border);
        }
    }
}
