package org.catwalk.export;

import java.util.Locale;
import java.util.stream.Collectors;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Tone;

/** A drawing's shapes at their places, for the figures that no package is made for. */
final class TikzWriter {
    private TikzWriter() {}

    static String write(Drawing drawing, TexText tex) {
        StringBuilder out = new StringBuilder("\\begin{tikzpicture}[x=0.75pt, y=-0.75pt, inner sep=0]\n");
        for (Tone tone : Tone.values()) {
            out.append("  \\definecolor{" + colour(tone) + "}{HTML}{" + Outlines.hex(tone) + "}\n");
        }
        drawing.shapes()
                .forEach(shape -> out.append("  ").append(shape(shape, tex)).append(";\n"));
        return out + "\\end{tikzpicture}";
    }

    private static String shape(Shape shape, TexText tex) {
        Box box = shape.bounds();
        if (shape instanceof Shape.Text text) {
            Ink ink = text.caption().ink();
            return "\\node[anchor=base, text=" + colour(ink.tone()) + ", scale=" + Outlines.number(ink.size() * 0.075)
                    + "] at " + point(box.centre(), text.baseline()) + " {" + tex.of(text.caption()) + "}";
        }
        if (shape instanceof Shape.Line line) {
            return "\\path[" + pen(line.pen()) + ", rounded corners=" + Outlines.number(line.radius() / 2) + "pt] "
                    + line.points().stream()
                            .map(point -> point(point.x(), point.y()))
                            .collect(Collectors.joining(" -- "));
        }
        Outlines.Painted panel = Outlines.of(shape);
        return "\\path[rounded corners=2pt"
                + panel.fill().map(tone -> ", fill=" + colour(tone)).orElse("")
                + panel.pen().map(pen -> ", " + pen(pen)).orElse("") + "] " + point(box.x(), box.y()) + " rectangle "
                + point(box.right(), box.bottom());
    }

    private static String pen(Pen pen) {
        return "draw=" + colour(pen.tone()) + ", line width=" + Outlines.number(pen.width() * 0.6) + "pt, "
                + pen.dash().name().toLowerCase(Locale.ROOT);
    }

    private static String point(double x, double y) {
        return "(" + Outlines.number(x) + "," + Outlines.number(y) + ")";
    }

    private static String colour(Tone tone) {
        return "catwalk" + tone.name().replace("_", "");
    }
}
