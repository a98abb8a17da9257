package org.catwalk.ide.control;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.TextAlignment;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Shape;
import org.catwalk.figure.drawing.Tone;

/** Paints shapes on a canvas. */
record Painter(GraphicsContext graphics, Palette palette) {

    /** Text smaller than this many pixels cannot be read, and is slow to set. */
    private static final double SMALLEST_TEXT = 2.5;

    private static final Pen SELECTED = new Pen(Tone.GOOD, 1.5, Pen.Dash.SOLID);

    /** Paints the part of a drawing that is in sight, with a frame round each region that is lit. */
    void paint(Drawing drawing, Viewport viewport, List<HitRegion> lit) {
        Box seen = viewport.visible();
        double scale = viewport.scale();
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        graphics.clearRect(
                0, 0, graphics.getCanvas().getWidth(), graphics.getCanvas().getHeight());
        graphics.setTransform(scale, 0, 0, scale, -seen.x() * scale, -seen.y() * scale);
        for (Shape shape : drawing.shapes()) {
            if (shape.bounds().meets(seen)) {
                paint(shape, scale);
            }
        }
        lit.forEach(region -> paint(new Shape.Panel(region.bounds(), Tone.GOOD_WASH, SELECTED), scale));
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        viewport.scrollMarks().forEach(mark -> paint(new Shape.Panel(mark, Tone.MUTED, null), 1));
    }

    void paint(Shape shape, double scale) {
        if (shape instanceof Shape.Text text) {
            paint(text, scale);
        } else if (shape instanceof Shape.Line line) {
            paint(line);
        } else if (shape instanceof Shape.Panel panel) {
            Box box = panel.bounds();
            Tone fill = panel.fill();
            Pen border = panel.border();
            if (fill != null) {
                graphics.setFill(palette.of(fill));
                graphics.fillRoundRect(
                        box.x(), box.y(), box.width(), box.height(), Shape.Panel.CORNER, Shape.Panel.CORNER);
            }
            if (border != null) {
                take(border);
                graphics.strokeRoundRect(
                        box.x(), box.y(), box.width(), box.height(), Shape.Panel.CORNER, Shape.Panel.CORNER);
            }
        }
    }

    private void paint(Shape.Text text, double scale) {
        Ink ink = text.caption().ink();
        Box box = text.bounds();
        if (ink.size() * scale < SMALLEST_TEXT) {
            graphics.setFill(palette.of(Tone.FAINT));
            graphics.fillRect(box.x(), box.y() + box.height() / 4, box.width(), box.height() / 2);
        } else {
            graphics.setFill(palette.of(ink.tone()));
            graphics.setFont(Fonts.of(ink));
            // Joined scripts are narrower than their letters measure, so the text is centred in its box.
            graphics.setTextAlign(TextAlignment.CENTER);
            graphics.fillText(text.caption().shown(), box.centre(), text.baseline());
        }
    }

    private void paint(Shape.Line line) {
        List<Shape.Point> points = line.points();
        Shape.Point last = points.get(points.size() - 1);
        take(line.pen());
        graphics.beginPath();
        graphics.moveTo(points.get(0).x(), points.get(0).y());
        for (int i = 1; i < points.size() - 1; i++) {
            Shape.Point next = points.get(i + 1);
            graphics.arcTo(points.get(i).x(), points.get(i).y(), next.x(), next.y(), line.radius());
        }
        graphics.lineTo(last.x(), last.y());
        graphics.stroke();
    }

    private void take(Pen pen) {
        graphics.setStroke(palette.of(pen.tone()));
        graphics.setLineWidth(pen.width());
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineDashes(pen.dash().pattern());
    }
}
