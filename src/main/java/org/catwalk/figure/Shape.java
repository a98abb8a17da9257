package org.catwalk.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a painter has to know how to paint. */
public sealed interface Shape {
    Box bounds();

    /** The caption fills its box. */
    record Text(Box bounds, Caption caption) implements Shape {
        public static Text at(double x, double y, Caption caption) {
            return new Text(new Box(x, y, caption.width(), caption.ink().lineHeight()), caption);
        }

        public static Text centred(double centre, double y, Caption caption) {
            return at(centre - caption.width() / 2, y, caption);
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

        @Override
        public Box bounds() {
            return points.stream()
                    .map(point -> new Box(point.x(), point.y(), 0, 0))
                    .reduce(Box::union)
                    .orElseThrow();
        }
    }

    /** A rectangle with rounded corners. */
    record Panel(Box bounds, @Nullable Tone fill, @Nullable Pen border) implements Shape {}
}
