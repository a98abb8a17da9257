package org.catwalk.export;

import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Tone;

/** Lines and panels as paths, and the colours of print. Every writer of pictures uses these, so all look alike. */
final class Outlines {
    /** A path with how it is filled and stroked. */
    record Painted(Path2D path, Optional<Tone> fill, Optional<Pen> pen) {}

    private Outlines() {}

    /** The shape must not be a text. */
    static Painted of(Shape shape) {
        if (shape instanceof Shape.Panel panel) {
            Box box = panel.bounds();
            return new Painted(
                    new Path2D.Double(new RoundRectangle2D.Double(
                            box.x(), box.y(), box.width(), box.height(), Shape.Panel.CORNER, Shape.Panel.CORNER)),
                    Optional.ofNullable(panel.fill()),
                    Optional.ofNullable(panel.border()));
        }
        Shape.Line line = (Shape.Line) shape;
        List<Shape.Point> points = line.points();
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        for (int i = 1; i < points.size(); i++) {
            Shape.Point corner = points.get(i);
            if (line.radius() == 0 || i == points.size() - 1) {
                path.lineTo(corner.x(), corner.y());
            } else {
                Shape.Point before = towards(corner, points.get(i - 1), line.radius());
                Shape.Point after = towards(corner, points.get(i + 1), line.radius());
                path.lineTo(before.x(), before.y());
                path.curveTo(corner.x(), corner.y(), corner.x(), corner.y(), after.x(), after.y());
            }
        }
        return new Painted(path, Optional.empty(), Optional.of(line.pen()));
    }

    private static Shape.Point towards(Shape.Point from, Shape.Point to, double distance) {
        double share = Math.min(0.5, distance / Math.max(1, Math.hypot(to.x() - from.x(), to.y() - from.y())));
        return new Shape.Point(from.x() + (to.x() - from.x()) * share, from.y() + (to.y() - from.y()) * share);
    }

    /** Exports have the colours of the light theme. */
    static int rgb(Tone tone) {
        return switch (tone) {
            case PLAIN -> 0x24292F;
            case MUTED -> 0x57606A;
            case FAINT -> 0xD0D7DE;
            case ACCENT -> 0x0969DA;
            case MEANING -> 0x6F42C1;
            case GOOD -> 0x1A7F37;
            case NOTICE -> 0x9A6700;
            case ALERT -> 0xCF222E;
            case SURFACE -> 0xFFFFFF;
            case SHADE -> 0xF6F8FA;
            case ACCENT_WASH -> 0xDDF4FF;
            case GOOD_WASH -> 0xE6F4EA;
            case NOTICE_WASH -> 0xFFF8C5;
        };
    }

    static String hex(Tone tone) {
        return String.format(Locale.ROOT, "%06X", rgb(tone));
    }

    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
