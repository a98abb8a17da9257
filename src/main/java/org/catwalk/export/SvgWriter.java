package org.catwalk.export;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;

/** SVG with real text, which a viewer sets in its own fonts where DejaVu lacks a script. */
final class SvgWriter {
    private SvgWriter() {}

    static String write(Drawing drawing) {
        String width = Outlines.number(drawing.width());
        String height = Outlines.number(drawing.height());
        StringBuilder out =
                new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\""
                        + height + "\" viewBox=\"0 0 " + width + " " + height
                        + "\" font-family=\"'DejaVu Sans', Verdana, sans-serif\" text-anchor=\"middle\">\n"
                        + "<rect width=\"100%\" height=\"100%\" fill=\"#FFFFFF\"/>\n");
        for (Shape shape : drawing.shapes()) {
            out.append(shape instanceof Shape.Text text ? text(text) : path(Outlines.of(shape)))
                    .append('\n');
        }
        return out.append("</svg>\n").toString();
    }

    /** Escapes a text for SVG or HTML. What XML cannot hold becomes U+FFFD. */
    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]", "\uFFFD");
    }

    private static String text(Shape.Text text) {
        Ink ink = text.caption().ink();
        String face = switch (ink.face()) {
            case REGULAR -> "";
            case BOLD -> " font-weight=\"bold\"";
            case OBLIQUE -> " font-style=\"oblique\"";
            case MONO -> " font-family=\"'DejaVu Sans Mono', monospace\"";
        };
        return "<text x=\"" + Outlines.number(text.bounds().centre()) + "\" y=\"" + Outlines.number(text.baseline())
                + "\" font-size=\"" + Outlines.number(ink.size()) + "\" fill=\"#" + Outlines.hex(ink.tone()) + "\""
                + face
                + " xml:space=\"preserve\">" + escaped(text.caption().shown()) + "</text>";
    }

    private static String path(Outlines.Painted painted) {
        return "<path d=\"" + commands(painted.path()) + "\" fill=\""
                + painted.fill().map(tone -> "#" + Outlines.hex(tone)).orElse("none") + "\""
                + painted.pen().map(SvgWriter::stroke).orElse("") + "/>";
    }

    private static String stroke(Pen pen) {
        String dashes =
                Arrays.stream(pen.dash().pattern()).mapToObj(Outlines::number).collect(Collectors.joining(" "));
        return " stroke=\"#" + Outlines.hex(pen.tone()) + "\" stroke-width=\"" + Outlines.number(pen.width()) + "\""
                + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
    }

    private static String commands(Path2D path) {
        StringBuilder out = new StringBuilder();
        double[] at = new double[6];
        for (PathIterator part = path.getPathIterator(null); !part.isDone(); part.next()) {
            int kind = part.currentSegment(at);
            int coordinates = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
            out.append("MLQCZ".charAt(kind))
                    .append(Arrays.stream(at, 0, coordinates)
                            .mapToObj(Outlines::number)
                            .collect(Collectors.joining(" ")));
        }
        return out.toString();
    }
}
